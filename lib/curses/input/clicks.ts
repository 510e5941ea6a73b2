// ncurses merges the mouse reports that it is given together into clicks, so they are gathered here
// for as long as it would have waited. It hands back a burst newest first; the facade keeps order.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import type { MEVENT } from '../../core/types.js';
import { ScreenState, WindowState } from '../../screen/state.js';
import {
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_TRIPLE_CLICKED,
  BUTTON_ALT,
  BUTTON_CTRL,
  BUTTON_SHIFT,
} from '../constants/mouse.js';

const BUTTONS_THAT_CLICK = 3;
const everyButton = (firstButtonBits: number): number =>
  firstButtonBits * (1 | (1 << 5) | (1 << 10));
const CLICKS = everyButton(BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED);
const PRESSES = everyButton(BUTTON1_PRESSED);
const MODIFIERS = BUTTON_CTRL | BUTTON_SHIFT | BUTTON_ALT;
const MOTION_OR_WHEEL = 0xe0;
const TRIPLE_CLICK_REPORTS = 6;

function parseReport(report: Bytes): { position: string; isButton: boolean; isPress: boolean } {
  const sgr = /<(\d+);(\d+;\d+)([Mm])$/.exec(report);
  const button = sgr ? Number(sgr[1]) : report.charCodeAt(report.length - 3) - 32;
  return {
    position: sgr?.[2] ?? report.slice(-2),
    isButton: (button & MOTION_OR_WHEEL) === 0,
    isPress: sgr ? sgr[3] === 'M' : (button & 3) < BUTTONS_THAT_CLICK,
  };
}

/** Whether a report can be part of one click with those gathered so far. */
export function continuesClick({ input }: ScreenState, report: Bytes): boolean {
  const [first, next] = [parseReport(input.reports[0] ?? report), parseReport(report)];
  return next.isButton && next.position === first.position;
}

/** Until when another report could still merge with those gathered. */
export function clickDeadline({ input, modes }: ScreenState): number {
  const last = parseReport(input.reports.at(-1) ?? '');
  const interval = native.mouseinterval(-1);
  const canMerge = last.isButton && interval > 0 && (modes.mouseMask & CLICKS) !== 0;
  if (!canMerge || input.reports.length >= TRIPLE_CLICK_REPORTS) return 0;
  // A press that is not wanted for itself becomes a click however slow the release.
  return last.isPress && (modes.mouseMask & PRESSES) === 0 ? Infinity : input.reportedAt + interval;
}

export function takeMouseEvent(): MEVENT | undefined {
  const event = native.getmouse();
  if (event === null) return undefined;
  const [id, x, y, z, bstate] = event;
  return { id, x, y, z, bstate };
}

function takeAllMouseEvents(): MEVENT[] {
  const events = [];
  for (let event = takeMouseEvent(); event; event = takeMouseEvent()) events.unshift(event);
  return events;
}

/** Has ncurses decode the gathered reports, and queues the events that the mask asks for. */
export function decodeReports(win: WindowState): void {
  const { input, modes } = win.screen;
  const reports = input.reports.splice(0);
  if (modes.mouseMask === 0) return;
  takeAllMouseEvents();
  // The extra rounds clear the ERR that ncurses queues when it looks past the last report.
  for (let round = 0; round < reports.length + 2; round++) {
    native.decodeKey(win.id, round === 0 ? reports.join('') : '', false);
    const wanted = takeAllMouseEvents().filter(
      ({ bstate }) => bstate & modes.mouseMask & ~MODIFIERS,
    );
    input.mouseEvents.push(...wanted);
  }
}
