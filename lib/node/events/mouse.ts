// The mouse of `events({ mouse })`: each report is an event at once, and `mousemask` has no say.
import { MOUSE } from '../../screen/handover/modes.js';
import { levelOf } from '../../screen/handover/requests.js';
import { topRowOf } from '../../screen/inline.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import type { MouseReport } from '../../screen/input/pending.js';
import type { ScreenState } from '../../screen/state.js';
import {
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  REPORT_MOUSE_POSITION,
} from '../../curses/constants/mouse.js';
import { ofButton } from '../../curses/input/clicks.js';
import { scanReport } from '../../curses/input/mouse-report.js';
import { CSI } from '../../curses/input/tokens.js';
import { mouseEvent } from './describe.js';
import type { MouseEvent } from './types.js';

/** In the order of the levels of the terminal's mode. */
export const MOUSE_CHOICES = ['buttons', 'drag', 'move'] as const;

/**
 * A few moves are all delivered, for an app that draws with them. This many waiting are a backlog.
 */
const BACKLOG = 4;
const BACKLOG_BYTES = 65536;
/** A limit, so that timers still run while reports never stop. */
const MAX_SKIPPED = 4096;

const isSameMotion = (a: MouseReport, b: MouseReport): boolean =>
  a.action === b.action && a.button === b.button && a.modifiers === b.modifiers;

/** If a backlog of the same motion is waiting, takes it and returns the latest. */
function skipBacklog(buffer: InputBuffer, report: MouseReport): MouseReport {
  let [latest, end, count] = [report, 0, 0];
  while (count < MAX_SKIPPED && buffer.peek(end + CSI.length).slice(end) === CSI) {
    const { body, report: next } = scanReport(buffer, end + CSI.length);
    if (!next || !isSameMotion(next, report)) break;
    [latest, end] = [next, end + CSI.length + body.length];
    if (++count < BACKLOG) continue;
    buffer.take(end);
    end = 0;
    if (count === BACKLOG) buffer.peek(BACKLOG_BYTES);
  }
  return count < BACKLOG ? report : latest;
}

/** Returns `undefined` for what no loop asks for, or a button that events have no name for. */
export function describeReport(screen: ScreenState, report: MouseReport): MouseEvent | undefined {
  const { buffer, heldButtons } = screen.input;
  const { action, button, modifiers } = report;
  const needed = action !== 'move' ? 'buttons' : button === 0 ? 'move' : 'drag';
  if (action === 'other' || levelOf(screen, MOUSE) < MOUSE_CHOICES.indexOf(needed))
    return undefined;
  const { x, y } = action === 'move' ? skipBacklog(buffer, report) : report;
  const at = (bits: number): MouseEvent =>
    mouseEvent({ id: 0, x, y: y - topRowOf(screen), z: 0, bstate: bits | modifiers });
  if (action === 'move') return { ...at(REPORT_MOUSE_POSITION), button };
  // The older forms do not say which button was released.
  const changed = button || ([...heldButtons].at(-1) ?? 1);
  heldButtons.delete(changed);
  if (action === 'press') heldButtons.add(changed);
  return at(ofButton(changed, action === 'release' ? BUTTON1_RELEASED : BUTTON1_PRESSED));
}
