// getch and getstr know no modifiers, so a key of the kitty protocol is respelled for them as the
// terminal would have sent it without the protocol.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { toBytes } from '../../core/bytes.js';
import type { InputBuffer } from '../../screen/input-buffer.js';
import { ESC, type Frame, type FramingRules, nextFrame } from './framing.js';

const WHOLE = /^\x1b\[(\d*)(?::(\d*)(?::(\d*))?)?(?:;(\d*))?([u~A-FHPQS])$/;
const START = /^\x1b(?:\[[\d:;]{0,32})?$/;
const [SHIFT, ALT, CTRL] = [1, 2, 4];
const LOCKS = 64 | 128;
const [FIRST_PRIVATE, FIRST_KEYPAD, LAST_PRIVATE] = [0xe000, 57399, 0xf8ff];
/** From `FIRST_KEYPAD` on: a character, or the number and final of a sequence. */
const KEYPAD = [
  ...'0123456789./*-+\r=,'.split(''),
  ...'1D 1C 1A 1B 5~ 6~ 1H 1F 2~ 3~ 1E'.split(' '),
];
/** What Ctrl makes of the characters that are no letters. */
const CONTROLS: Record<string, Bytes> = {
  ' ': '\0',
  2: '\0',
  3: ESC,
  4: '\x1c',
  5: '\x1d',
  6: '\x1e',
  7: '\x1f',
  8: '\x7f',
  '/': '\x1f',
  '?': '\x7f',
  '\x7f': '\b',
};

function functionKey(number: string, final: string, modifiers: number): Bytes {
  // The protocol spells F3 unlike its neighbours, which would be a report of the cursor.
  if (number === '13' && final === '~' && native.key_defined('\x1bOR') > 0)
    return functionKey('1', 'R', modifiers);
  if (modifiers !== 0) return `\x1b[${number || 1};${modifiers + 1}${final}`;
  if (final === '~') return `\x1b[${number}~`;
  const spellings = [`\x1bO${final}`, ...({ H: ['\x1b[1~'], F: ['\x1b[4~'] }[final] ?? [])];
  return spellings.find((bytes) => native.key_defined(bytes) > 0) ?? `\x1b[${final}`;
}

function characterKey(key: string, modifiers: number): Bytes {
  if (key === '\t' && modifiers & SHIFT) return '\x1b[Z';
  const control = /^[@-~]$/.test(key)
    ? String.fromCharCode(key.charCodeAt(0) & 0x1f)
    : CONTROLS[key];
  return (modifiers & ALT ? ESC : '') + toBytes(modifiers & CTRL ? (control ?? key) : key);
}

/** Empty for a key that would have sent nothing. */
function respelled([, number = '', shifted, base, held, final = '']: RegExpExecArray): Bytes {
  const modifiers = Math.max(Number(held ?? 1) - 1, 0) & 0xff & ~LOCKS;
  if (final !== 'u') return functionKey(number, final, modifiers);
  let code = Number(number);
  if (code >= FIRST_PRIVATE && code <= LAST_PRIVATE) {
    const [first, second] = KEYPAD[code - FIRST_KEYPAD] ?? '';
    if (first === undefined) return '';
    return second ? functionKey(first, second, modifiers) : characterKey(first, modifiers);
  }
  if (modifiers & CTRL && code > 0x7f && base) code = Number(base);
  else if (modifiers & SHIFT && shifted) code = Number(shifted);
  if (code === 0 || code > 0x10ffff || modifiers > (SHIFT | ALT | CTRL)) return '';
  const key = String.fromCodePoint(code).toWellFormed();
  return characterKey(modifiers & SHIFT ? key.toUpperCase() : key, modifiers);
}

/** `nextFrame`, once a key of the protocol at the start of the input has been respelled. */
export function nextLegacyFrame(input: InputBuffer, rules: FramingRules): Frame {
  let bytes = input.peek(1);
  while (START.test(bytes)) {
    const more = input.peek(bytes.length + 1);
    if (more === bytes) {
      if (bytes === ESC || rules.overdue(bytes.length)) break;
      return { kind: 'prefix', length: bytes.length };
    }
    bytes = more;
  }
  const match = WHOLE.exec(bytes);
  if (!match || native.key_defined(bytes) > 0) return nextFrame(input, rules);
  const legacy = respelled(match);
  if (legacy === '') return { kind: 'fragment', length: bytes.length };
  input.take(bytes.length);
  input.putBack(legacy);
  // Escape, or the Alt of a character, is known to start no sequence.
  const isEscape = legacy.startsWith(ESC) && !/^\x1b[[O]./.test(legacy);
  return isEscape ? { kind: 'text', length: 1 } : nextFrame(input, rules);
}
