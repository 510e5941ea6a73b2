// A slow link can split a report so that its start times out and is delivered as Escape. This finds
// the rest of such a report, which would otherwise be read as typed text.
import type { Bytes } from '../../native/types.js';
import type { InputBuffer } from '../../screen/input/buffer.js';

/** A mouse report in the SGR, urxvt or X10 form, or a marker of a paste. */
const REPORT = /^\x1b\[(?:<\d+;-?\d+;-?\d+[Mm]|\d+;\d+;\d+M|M[^\x1b]{3}|20[01]~)$/;
const REPORT_START = /^\x1b(?:\[(?:<?[-\d;]{0,18}|M[^\x1b]{0,2}))?$/;
const FOCUS_REPORT = /^\x1b\[[IO]$/;

/** Whether the bytes that follow `start` complete a report, may yet do so, or cannot. */
export function findTail(
  buffer: InputBuffer,
  start: Bytes,
  hasFocusReports: boolean,
): { state: 'whole' | 'open' | 'none'; bytes: Bytes } {
  for (let length = 1; ; length++) {
    const bytes = start + buffer.peek(length);
    if (bytes.length < start.length + length) return { state: 'open', bytes };
    if (REPORT.test(bytes) || (hasFocusReports && FOCUS_REPORT.test(bytes)))
      return { state: 'whole', bytes };
    if (!REPORT_START.test(bytes)) return { state: 'none', bytes };
  }
}
