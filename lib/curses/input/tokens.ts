// Splits input into tokens: whole keys, characters and mouse reports, by the terminal's own key
// table. ncurses would block on a part of one, or lose it.
import { native } from '../../native/load.js';
import { INCOMPLETE } from '../../text/byte-decoder.js';
import { ERR } from '../../core/status.js';
import { InputBuffer } from '../../screen/input/buffer.js';
import { KEY_MOUSE } from '../constants/keys.js';

export const ESC = '\x1b';

const SGR_REPORT = /^\d{1,5};\d{1,5};\d{1,5}[Mm]$/;
const SGR_REPORT_START = /^[\d;]{0,17}$/;
const REPORT_STARTS = ['\x1b[<', '\x1b[M'];
const X10_REPORT_LENGTH = 3;

export interface Token {
  /**
   * A `fragment` is a broken mouse report. A `prefix` may yet become a key; `partial` is the start
   * of anything else.
   */
  kind: 'key' | 'mouse' | 'text' | 'invalid' | 'fragment' | 'prefix' | 'partial' | 'nothing';
  length: number;
}

export interface TokenRules {
  keypad: boolean;
  /** Whole characters, where `getch` takes bytes. */
  wide: boolean;
  /**
   * `any` also knows the forms of report that the entry does not name. `none` recognises no report.
   */
  mouse?: 'any' | 'none' | undefined;
  /** Whether the rest of a sequence with this many bytes so far is overdue. */
  overdue: (length: number) => boolean;
}

function mouseToken(input: InputBuffer, start: number, rules: TokenRules): Token {
  const isSgr = input.peek(start).endsWith('<');
  for (let length = start + 1; ; length++) {
    const body = input.peek(length).slice(start);
    if (start + body.length < length)
      return { kind: rules.overdue(length - 1) ? 'fragment' : 'prefix', length: length - 1 };
    if (isSgr ? SGR_REPORT.test(body) : body.length === X10_REPORT_LENGTH)
      return { kind: 'mouse', length };
    // ncurses overruns its stack on a report with too many parameters.
    if (isSgr && !SGR_REPORT_START.test(body))
      return { kind: 'fragment', length: /[Mm]$/.test(body) ? length : length - 1 };
  }
}

function keyToken(input: InputBuffer, rules: TokenRules): Token | undefined {
  for (let length = 1; ; length++) {
    const bytes = input.peek(length);
    if (bytes.length < length)
      return rules.overdue(bytes.length) ? undefined : { kind: 'prefix', length: bytes.length };
    const code = bytes.endsWith('\0') ? 0 : native.key_defined(bytes);
    if (
      code === KEY_MOUSE ||
      (code === 0 && rules.mouse === 'any' && REPORT_STARTS.includes(bytes))
    )
      return rules.mouse === 'none' ? undefined : mouseToken(input, length, rules);
    if (code !== ERR) return code === 0 ? undefined : { kind: 'key', length };
  }
}

function characterToken(input: InputBuffer): Token {
  for (let length = 1; ; length++) {
    const bytes = input.peek(length);
    if (bytes.length < length)
      return { kind: input.ended ? 'invalid' : 'partial', length: bytes.length };
    const result = native.characterLength(bytes);
    if (result === ERR) return { kind: 'invalid', length: Math.max(1, length - 1) };
    if (result !== INCOMPLETE) return { kind: 'text', length };
  }
}

/** Says what the input starts with, without taking it. */
export function nextToken(input: InputBuffer, rules: TokenRules): Token {
  const first = input.peek(1);
  if (first === '') return { kind: 'nothing', length: 0 };
  const key = rules.keypad ? keyToken(input, rules) : undefined;
  return (
    key ?? (rules.wide && first >= '\x80' ? characterToken(input) : { kind: 'text', length: 1 })
  );
}
