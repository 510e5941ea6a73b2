// Turns mouse reports into events and clicks, with the rules and the waits of ncurses.
import { native } from '../../native/load.js';
import type { MEVENT } from '../../core/types.js';
import { topRowOf } from '../../screen/inline.js';
import type { MouseReport } from '../../screen/input/pending.js';
import type { ScreenState } from '../../screen/state.js';
import {
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  BUTTON1_TRIPLE_CLICKED,
  BUTTON_ALT,
  BUTTON_CTRL,
  BUTTON_SHIFT,
  REPORT_MOUSE_POSITION,
} from '../constants/mouse.js';

const BUTTONS_THAT_CLICK = [1, 2, 3];
const REPEATED_CLICKS = BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED;
const CLICKS = BUTTON1_CLICKED | REPEATED_CLICKS;
const MODIFIERS = BUTTON_CTRL | BUTTON_SHIFT | BUTTON_ALT;
const TRIPLE_CLICK_REPORTS = 6;
const BITS_PER_BUTTON = 5;

/** Two events in a row become one, if the mask has that one or one that it leads to. */
const MERGES = [
  [BUTTON1_PRESSED, BUTTON1_RELEASED, BUTTON1_CLICKED, CLICKS],
  [BUTTON1_CLICKED, BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, REPEATED_CLICKS],
  [BUTTON1_DOUBLE_CLICKED, BUTTON1_CLICKED, BUTTON1_TRIPLE_CLICKED, BUTTON1_TRIPLE_CLICKED],
] as const;

/** Turns `BUTTON1_` bits into those of another button. */
export const ofButton = (button: number, firstButtonBits: number): number =>
  firstButtonBits << (BITS_PER_BUTTON * (button - 1));

const isOfButton = ({ action }: MouseReport): boolean => action === 'press' || action === 'release';

/** Whether a report can be part of one click with those gathered so far. */
export function continuesClick({ input }: ScreenState, next: MouseReport): boolean {
  const first = input.reports[0] ?? next;
  return isOfButton(next) && next.y === first.y && next.x === first.x;
}

/** Until when another report could still merge with those gathered. */
export function clickDeadline({ input, modes }: ScreenState): number {
  const last = input.reports.at(-1);
  if (!last) return Infinity;
  const buttons = last.button === 0 ? BUTTONS_THAT_CLICK : [last.button];
  const asksFor = (bits: number): boolean =>
    buttons.some((button) => modes.mouseMask & ofButton(button, bits));
  if (!isOfButton(last) || !asksFor(CLICKS) || input.reports.length >= TRIPLE_CLICK_REPORTS)
    return 0;
  // A press that is not wanted for itself becomes a click however slow the release.
  if (last.action === 'press' && !asksFor(BUTTON1_PRESSED)) return Infinity;
  const interval = native.mouseinterval(-1);
  return interval > 0 ? input.reportedAt + interval : 0;
}

/** Notes which buttons are down after a report, and returns the bits of the change. */
function changeButtons(held: Set<number>, { action, button }: MouseReport): number {
  if (action === 'wheel') return ofButton(button, BUTTON1_PRESSED);
  if (action === 'release') {
    const released = (button === 0 ? [...held] : [button]).filter((each) => held.delete(each));
    return released.reduce((bits, each) => bits | ofButton(each, BUTTON1_RELEASED), 0);
  }
  // As in ncurses, a drag whose press was not seen starts with one.
  if (button === 0 || (action === 'move' && held.has(button))) return 0;
  held.add(button);
  return ofButton(button, BUTTON1_PRESSED);
}

function merge(earlier: MEVENT, later: MEVENT, mask: number): MEVENT | undefined {
  for (const button of BUTTONS_THAT_CLICK) {
    const is = ({ bstate }: MEVENT, bit: number): boolean =>
      (bstate & ~MODIFIERS) === ofButton(button, bit);
    for (const [first, second, merged, wantedFor] of MERGES) {
      if (is(earlier, first) && is(later, second) && mask & ofButton(button, wantedFor))
        return { ...later, bstate: (later.bstate & MODIFIERS) | ofButton(button, merged) };
    }
  }
  return undefined;
}

function append(events: MEVENT[], event: MEVENT, mask: number): MEVENT[] {
  const last = events.at(-1);
  const merged = last && merge(last, event, mask);
  return merged ? append(events.slice(0, -1), merged, mask) : [...events, event];
}

/** Turns the gathered reports into events, and queues those that the mask asks for. */
export function decodeReports(screen: ScreenState): void {
  const { input } = screen;
  const { mouseMask } = screen.modes;
  let events: MEVENT[] = [];
  for (const report of input.reports.splice(0)) {
    const change = changeButtons(input.heldButtons, report) || REPORT_MOUSE_POSITION;
    const [y, bstate] = [report.y - topRowOf(screen), change | report.modifiers];
    events = append(events, { id: 0, x: report.x, y, z: 0, bstate }, mouseMask);
  }
  input.mouseEvents.push(...events.filter(({ bstate }) => bstate & mouseMask & ~MODIFIERS));
}
