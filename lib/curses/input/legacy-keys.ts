// getch and getstr know no modifiers, so a key of the kitty protocol is rewritten for them as the
// terminal would have sent it without the protocol.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { toBytes } from '../../core/bytes.js';
import type { InputBuffer } from '../../screen/input-buffer.js';
import { ESC, type Token, type TokenRules, nextToken } from './tokens.js';
import {
  ALT,
  CAPS_LOCK,
  CTRL,
  isPrivateCode,
  modifierBits,
  NUM_LOCK,
  parseKeySequence,
  SHIFT,
} from './key-sequence.js';

const START = /^\x1b(?:\[[\d:;]{0,32})?$/;
/** The last bytes of the protocol's keys that are not characters. */
const FUNCTION_KEY_FINAL = /[~A-FHPQS]/;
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

function functionKey(number: number, final: string, modifiers: number): Bytes {
  // The protocol sends F3 as CSI 13 ~, because CSI R is also a report of the cursor.
  if (number === 13 && final === '~' && native.key_defined('\x1bOR') > 0)
    return functionKey(1, 'R', modifiers);
  if (modifiers !== 0) return `\x1b[${number || 1};${modifiers + 1}${final}`;
  if (final === '~') return `\x1b[${number || ''}~`;
  const forms = [`\x1bO${final}`, ...({ H: ['\x1b[1~'], F: ['\x1b[4~'] }[final] ?? [])];
  return forms.find((bytes) => native.key_defined(bytes) > 0) ?? `\x1b[${final}`;
}

function characterKey(key: string, modifiers: number): Bytes {
  if (key === '\t' && modifiers & SHIFT) return '\x1b[Z';
  const control = /^[@-~]$/.test(key)
    ? String.fromCharCode(key.charCodeAt(0) & 0x1f)
    : CONTROLS[key];
  return (modifiers & ALT ? ESC : '') + toBytes(modifiers & CTRL ? (control ?? key) : key);
}

/** Empty for a key that would have sent nothing. `undefined` if this is no key of the protocol. */
function legacyBytes(sequence: Bytes): Bytes | undefined {
  const key = parseKeySequence(sequence);
  if (!key) return key === null ? '' : undefined;
  const { fields, final } = key;
  const [[number = 0, shifted = 0] = [], [parameter] = []] = fields;
  const modifiers = modifierBits(parameter) & 0xff & ~(CAPS_LOCK | NUM_LOCK);
  if (final !== 'u') {
    const isKey = FUNCTION_KEY_FINAL.test(final) && fields.length <= 2;
    return isKey ? functionKey(number, final, modifiers) : undefined;
  }
  const code = modifiers & SHIFT && shifted ? shifted : number;
  const isCharacter = code > 0 && code <= 0x10ffff && !isPrivateCode(number);
  if (!isCharacter || modifiers > (SHIFT | ALT | CTRL)) return '';
  const character = String.fromCodePoint(code).toWellFormed();
  return characterKey(modifiers & SHIFT ? character.toUpperCase() : character, modifiers);
}

/** `nextFrame`, after a key of the protocol at the start of the input has been rewritten. */
export function nextLegacyToken(input: InputBuffer, rules: TokenRules): Token {
  let bytes = input.peek(1);
  while (START.test(bytes)) {
    const more = input.peek(bytes.length + 1);
    if (more === bytes) {
      if (bytes === ESC || rules.overdue(bytes.length)) break;
      return { kind: 'prefix', length: bytes.length };
    }
    bytes = more;
  }
  const legacy = legacyBytes(bytes);
  if (legacy === undefined || native.key_defined(bytes) > 0) return nextToken(input, rules);
  if (legacy === '') return { kind: 'fragment', length: bytes.length };
  input.take(bytes.length);
  input.putBack(legacy);
  // Escape, or the Alt of a character, is known to start no sequence.
  const isEscape = legacy.startsWith(ESC) && !/^\x1b[[O]./.test(legacy);
  return isEscape ? { kind: 'text', length: 1 } : nextToken(input, rules);
}
