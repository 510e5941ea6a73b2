// Splits input into tokens: whole keys, characters and mouse reports, by the terminal's own key
// table. ncurses would block on a part of one, or lose it.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { INCOMPLETE } from '../../text/byte-decoder.js';
import { ERR } from '../../core/status.js';
import { InputBuffer } from '../../screen/input/buffer.js';
import type { MouseReport } from '../../screen/input/pending.js';
import { KEY_MOUSE } from '../constants/keys.js';
import { scanReport } from './mouse-report.js';

export const ESC = '\x1b';
export const CSI = '\x1b[';

export interface Token {
  /**
   * A `fragment` is a broken mouse report. A `prefix` may yet become a key; `partial` is the start
   * of anything else.
   */
  kind: 'key' | 'mouse' | 'text' | 'invalid' | 'fragment' | 'prefix' | 'partial' | 'nothing';
  length: number;
  /** What a `mouse` token says. */
  report?: MouseReport;
}

export interface TokenRules {
  keypad: boolean;
  /** Whole characters, where `getch` takes bytes. */
  wide: boolean;
  /**
   * `any` also knows the forms of report that the entry does not name, and leaves one that is
   * broken or overdue to the caller. `none` recognises no report.
   */
  mouse?: 'any' | 'none' | undefined;
  /** Whether the rest of a sequence with this many bytes so far is overdue. */
  overdue: (length: number) => boolean;
}

/** The entry's own key for the mouse says which form follows it. After CSI, any may. */
function mouseToken(input: InputBuffer, opener: Bytes, rules: TokenRules): Token | undefined {
  const form = opener === CSI ? '' : opener.endsWith('<') ? '<' : 'M';
  const { state, body, report } = scanReport(input, opener.length, form);
  const length = opener.length + body.length - form.length;
  if (report) return { kind: 'mouse', length, report };
  if (state === 'open' && !rules.overdue(length)) return { kind: 'prefix', length };
  return rules.mouse === 'any' ? undefined : { kind: 'fragment', length };
}

function keyToken(input: InputBuffer, rules: TokenRules): Token | undefined {
  for (let length = 1; ; length++) {
    const bytes = input.peek(length);
    if (bytes.length < length)
      return rules.overdue(bytes.length) ? undefined : { kind: 'prefix', length: bytes.length };
    const code = bytes.endsWith('\0') ? 0 : native.key_defined(bytes);
    if (code === KEY_MOUSE)
      return rules.mouse === 'none' ? undefined : mouseToken(input, bytes, rules);
    if (code === 0 && rules.mouse === 'any' && bytes.startsWith(CSI))
      return mouseToken(input, CSI, rules);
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
