// getch and getstr know no modifiers, so a key of the kitty protocol is rewritten for them as the
// terminal would have sent it without the protocol.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { toBytes } from '../../core/bytes.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import type { TerminalState } from '../../screen/terminal/terminal.js';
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
/** The capability of each key whose sequence ends in a letter. */
const CAPABILITIES: Record<string, string> = {
  A: 'kcuu1',
  B: 'kcud1',
  C: 'kcuf1',
  D: 'kcub1',
  E: 'kbeg',
  F: 'kend',
  H: 'khome',
  P: 'kf1',
  Q: 'kf2',
  R: 'kf3',
  S: 'kf4',
};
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

/** The entry lists a key without modifiers as the terminal sends it while the keypad is on. */
function letterKey(terminal: TerminalState, final: string, bits: number, keypad: boolean): Bytes {
  if (bits !== 0) return `\x1b[1;${bits + 1}${final}`;
  // Older entries list the keypad's centre under another name.
  const ss3 = `\x1bO${final}`;
  const listed =
    terminal.sequence(CAPABILITIES[final] ?? '') || (native.key_defined(ss3) > 0 ? ss3 : '');
  const followsKeypad = final < 'P' && listed.startsWith('\x1bO');
  return listed === '' || (followsKeypad && !keypad) ? `\x1b[${final}` : listed;
}

function characterKey(number: number, shifted: number, bits: number, capsLock: boolean): Bytes {
  const code = bits & SHIFT && shifted ? shifted : number;
  if (code === 0 || code > 0x10ffff || isPrivateCode(number) || bits > (SHIFT | ALT | CTRL))
    return '';
  const given = String.fromCodePoint(code).toWellFormed();
  const isCapital = Boolean(bits & SHIFT) !== capsLock;
  const inCase = isCapital ? given.toUpperCase() : capsLock ? given.toLowerCase() : given;
  const key = inCase.length === given.length ? inCase : given;
  const control = /^[@-~]$/.test(key) ? String.fromCharCode(code & 0x1f) : CONTROLS[key];
  const bytes = key === '\t' && bits & SHIFT ? '\x1b[Z' : bits & CTRL ? (control ?? key) : key;
  return (bits & ALT ? ESC : '') + toBytes(bytes);
}

/** Empty for a key that would have sent nothing. `undefined` if this is no key of the protocol. */
export function legacyBytes(
  terminal: TerminalState,
  sequence: Bytes,
  keypad: boolean,
): Bytes | undefined {
  const key = parseKeySequence(sequence);
  if (!key) return key === null ? '' : undefined;
  const { isSs3, fields, final } = key;
  const [[number = 0, shifted = 0] = [], [parameter] = []] = fields;
  const bits = modifierBits(parameter) & 0xff & ~(CAPS_LOCK | NUM_LOCK);
  if (isSs3 || (final !== 'u' && fields.length > 2)) return undefined;
  if (final === 'u')
    return characterKey(number, shifted, bits, (modifierBits(parameter) & CAPS_LOCK) !== 0);
  // The protocol sends F3 as CSI 13 ~, because CSI R is also a report of the cursor.
  if (final === '~' && number === 13 && terminal.sequence('kf3') === '\x1bOR')
    return letterKey(terminal, 'R', bits, keypad);
  if (final === '~') return `\x1b[${number || ''}${bits === 0 ? '' : `;${bits + 1}`}~`;
  const isKey = final in CAPABILITIES && final !== 'R' && number <= 1;
  return isKey ? letterKey(terminal, final, bits, keypad) : undefined;
}

/** `nextToken`, after a key of the protocol at the start of the input has been rewritten. */
export function nextLegacyToken(
  terminal: TerminalState,
  input: InputBuffer,
  rules: TokenRules,
): Token {
  let bytes = input.peek(1);
  while (START.test(bytes)) {
    const more = input.peek(bytes.length + 1);
    if (more === bytes) {
      if (bytes === ESC || rules.overdue(bytes.length)) break;
      return { kind: 'prefix', length: bytes.length };
    }
    bytes = more;
  }
  const legacy = legacyBytes(terminal, bytes, rules.keypad);
  if (legacy === undefined || native.key_defined(bytes) > 0) return nextToken(input, rules);
  if (legacy === '') return { kind: 'fragment', length: bytes.length };
  input.take(bytes.length);
  input.putBack(legacy);
  // Escape, or the Alt of a character, is known to start no sequence.
  const isEscape = legacy.startsWith(ESC) && !/^\x1b[[O]./.test(legacy);
  return isEscape ? { kind: 'text', length: 1 } : nextToken(input, rules);
}
