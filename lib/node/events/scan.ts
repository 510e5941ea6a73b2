// Finds where an escape sequence ends, without taking it or reading past it.
import type { Bytes } from '../../native/types.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import { type ReportScan, scanReport } from '../../curses/input/mouse-report.js';
import { ESC } from '../../curses/input/tokens.js';

export const MAX_SEQUENCE_BYTES = 4096;
const BEL = '\x07';
/** A C1 control stands for ESC and the byte that is this much lower. */
const C1_OFFSET = 0x40;

/** By the byte after ESC: how bodies start that nobody types after pressing Alt with that byte. */
const REPORT_STARTS: Record<string, RegExp> = {
  '[': /^(?:[<M]|[=>?]\d|\d+[:;]|20)/,
  O: /^\d+;/,
  ']': /^\d+;/,
  P: /^(?:\d*[$+]r|[>!]\||[\d;]+[!|])/,
  _: /^G\w=/,
};

export interface SequenceScan extends Pick<ReportScan, 'report'> {
  /** `open` may yet be completed. `broken` met a byte that cannot belong. `long` met the limit. */
  state: 'whole' | 'open' | 'broken' | 'long';
  /** The byte after ESC, or what a C1 control has in its place. */
  opener: string;
  /** What follows the opener, with the terminator if `whole`. */
  body: Bytes;
  /** Of the opener and body, as they came. */
  length: number;
}

export const opensSequence = (opener: string): boolean => opener in REPORT_STARTS;
export const openerOfC1 = (code: number): string =>
  code >= 0x80 && code < 0xa0 ? String.fromCharCode(code - C1_OFFSET) : '';
export const isString = (opener: string): boolean => opener !== '[' && opener !== 'O';
export const isFromTerminal = ({ opener, body }: SequenceScan): boolean =>
  REPORT_STARTS[opener]?.test(body) === true;

type ScanState = 'whole' | 'open' | 'broken';

function controlSequenceState(opener: string, body: Bytes, byte: Bytes): ScanState {
  if (opener === 'O') return /[\d;]/.test(byte) ? 'open' : /[@-~]/.test(byte) ? 'whole' : 'broken';
  if (body === '' && byte === '[') return 'open';
  if (body === '[') return /[A-E]/.test(byte) ? 'whole' : 'broken';
  // rxvt's Shift ends on a byte that elsewhere comes before the end.
  if (byte === '$' && /^\d+$/.test(body)) return 'whole';
  return /[ -?]/.test(byte) ? 'open' : /[@-~]/.test(byte) ? 'whole' : 'broken';
}

function stringState(opener: string, body: Bytes, byte: Bytes, eightBit: boolean): ScanState {
  if (byte === BEL) return opener === ']' && /^[\dlL]/.test(body) ? 'whole' : 'broken';
  if (eightBit && byte === '\x9c') return 'whole';
  return byte < ' ' || byte === '\x7f' ? 'broken' : 'open';
}

/** Scans the body that starts at `start`. */
export function scanBody(
  buffer: InputBuffer,
  opener: string,
  start: number,
  { eightBit = false, body: before = '' } = {},
): SequenceScan {
  const mouse = opener === '[' && before === '' ? scanReport(buffer, start) : undefined;
  // Any other sequence is a broken report too. One in the X10 form would seem to end at its M.
  if (mouse && (mouse.state !== 'broken' || mouse.body.startsWith('M')))
    return { ...mouse, opener, length: start + mouse.body.length };
  let body = '';
  const result = (state: SequenceScan['state']): SequenceScan => ({
    state,
    opener,
    body,
    length: start + body.length,
  });
  const at = (offset: number): Bytes => {
    const index = start + body.length + offset;
    return buffer.peek(index + 1).charAt(index);
  };
  while (start + body.length < MAX_SEQUENCE_BYTES) {
    const byte = at(0);
    if (byte === '') return result('open');
    if (byte === ESC && isString(opener)) {
      const next = at(1);
      if (next !== '\\') return result(next === '' ? 'open' : 'broken');
      body += ESC + next;
      return result('whole');
    }
    const state = isString(opener)
      ? stringState(opener, before + body, byte, eightBit)
      : controlSequenceState(opener, before + body, byte);
    if (state !== 'broken') body += byte;
    if (state !== 'open') return result(state);
  }
  return result('long');
}
