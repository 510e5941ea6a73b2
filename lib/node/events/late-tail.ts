// A slow link can split a report so that its start times out and is delivered as Escape. This finds
// the rest of such a report, which would otherwise be read as typed text.
import type { Bytes } from '../../native/types.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import { type ReportScan, parseReport } from '../../curses/input/mouse-report.js';
import { CSI } from '../../curses/input/tokens.js';

const PASTE_MARKER = /^\x1b\[20[01]~$/;
const FOCUS_REPORT = /^\x1b\[[IO]$/;

/** Whether the bytes that follow `start` complete a report, may yet do so, or cannot. */
export function findTail(
  buffer: InputBuffer,
  start: Bytes,
  hasFocusReports: boolean,
): { state: ReportScan['state']; bytes: Bytes } {
  for (let length = 1; ; length++) {
    const bytes = start + buffer.peek(length);
    if (bytes.length < start.length + length) return { state: 'open', bytes };
    if (PASTE_MARKER.test(bytes) || (hasFocusReports && FOCUS_REPORT.test(bytes)))
      return { state: 'whole', bytes };
    // A paste marker starts as a mouse report in the urxvt form does.
    const state = bytes.startsWith(CSI) ? parseReport(bytes.slice(CSI.length)).state : 'broken';
    if (state !== 'open') return { state, bytes };
  }
}
