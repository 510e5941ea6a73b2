// The grammar of mouse reports, in the SGR, urxvt and X10 forms. ncurses is not asked to read them:
// what it makes of one differs by version, some versions never return from a report that the mask
// leaves out, and one with too many parameters overruns its stack.
import type { Bytes } from '../../native/types.js';
import { COLS, LINES } from '../../core/variables.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import type { MouseReport } from '../../screen/input/pending.js';
import { BUTTON_ALT, BUTTON_CTRL, BUTTON_SHIFT } from '../constants/mouse.js';

export interface ReportScan {
  /** `open` is the start of a report, which more bytes may complete. */
  state: 'whole' | 'open' | 'broken';
  /** The bytes after CSI that belong to the report. */
  body: Bytes;
  /** Set if this is a whole mouse report. */
  report?: MouseReport;
}

/** An X10 coordinate may be any byte, even ESC, unless that starts the next sequence. */
const EXTENT = /^(?:M(?:[^\x1b](?:(?!\x1b\[)[^]){0,2})?|<?[-\d;]{0,128}[Mm]?)/;
/** A button that is held outside the window can have a negative position. */
const DECIMAL_REPORT = /^(?:<|(?=.*M))(\d{1,3});(-?\d{1,5});(-?\d{1,5})[Mm]$/;
const X10_LENGTH = 4;
/** The X10 form adds this to every number, and the urxvt form to the button's code. */
const OFFSET = 32;
const [SHIFT, ALT, CTRL, MOTION, WHEEL, EXTRA_BUTTONS] = [4, 8, 16, 32, 64, 128];
const NO_BUTTON = 3;

/** Only the SGR form has a `final` that tells a press from a release. */
function actionOf(code: number, final: string): Pick<MouseReport, 'action' | 'button'> {
  const low = code & NO_BUTTON;
  if (code < 0 || code >= EXTRA_BUTTONS || (code >= WHEEL && (low > 1 || final === 'm')))
    return { action: 'other', button: 0 };
  if (code >= WHEEL) return { action: 'wheel', button: 4 + low };
  const button = low === NO_BUTTON ? 0 : low + 1;
  if (code & MOTION || (button === 0 && final === 'M')) return { action: 'move', button };
  return { action: button === 0 || final === 'm' ? 'release' : 'press', button };
}

const reportOf = (code: number, column: number, row: number, final = ''): MouseReport => ({
  ...actionOf(code, final),
  x: Math.max(column - 1, 0),
  y: Math.max(row - 1, 0),
  modifiers:
    (code & SHIFT ? BUTTON_SHIFT : 0) |
    (code & ALT ? BUTTON_ALT : 0) |
    (code & CTRL ? BUTTON_CTRL : 0),
});

/** A byte below the offset has wrapped past 223 if the screen is that large, or else is negative. */
function x10Coordinate(byte: number, size: number): number {
  const wrapped = (byte - OFFSET) & 0xff;
  return wrapped <= size ? wrapped : byte - OFFSET;
}

/** Reads the report that these bytes start with. They are what follows CSI. */
export function parseReport(bytes: Bytes): ReportScan {
  const body = EXTENT.exec(bytes)?.[0] ?? '';
  const unfinished = { state: body === bytes ? 'open' : 'broken', body } as const;
  if (body.startsWith('M')) {
    if (body.length < X10_LENGTH || (body === bytes && body.endsWith('\x1b'))) return unfinished;
    const x = x10Coordinate(body.charCodeAt(2), COLS);
    const y = x10Coordinate(body.charCodeAt(3), LINES);
    return { state: 'whole', body, report: reportOf(body.charCodeAt(1) - OFFSET, x, y) };
  }
  if (!/m$/i.test(body)) return unfinished;
  const [, code, x, y] = DECIMAL_REPORT.exec(body) ?? [];
  if (code === undefined) return { state: 'broken', body };
  const report = body.startsWith('<')
    ? reportOf(Number(code), Number(x), Number(y), body.slice(-1))
    : reportOf(Number(code) - OFFSET, Number(x), Number(y));
  return { state: 'whole', body, report };
}

/**
 * Parses the input from `start` on, as if `before` came first. It takes nothing, and reads only as
 * far as it must.
 */
export function scanReport(buffer: InputBuffer, start: number, before: Bytes = ''): ReportScan {
  for (let length = start + 1; ; length++) {
    const bytes = buffer.peek(length);
    const scan = parseReport(before + bytes.slice(start));
    if (scan.state !== 'open' || bytes.length < length) return scan;
  }
}
