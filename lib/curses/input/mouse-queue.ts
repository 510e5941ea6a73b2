// The menu and form drivers take their event from ncurses's queue, which returns the newest first
// up to 6.5 and the oldest first from 6.6. So it is never given more than one; older ones wait
// here.
import { native } from '../../native/load.js';
import type { MEVENT } from '../../core/types.js';
import { liveScreen, type ScreenState, type WindowState } from '../../screen/state.js';

/** As many as ncurses's own queue holds besides the newest. */
const OLDER_EVENTS_KEPT = 7;

function takeFromNcurses(): MEVENT | undefined {
  const event = native.getmouse();
  if (event === null) return undefined;
  const [id, x, y, z, bstate] = event;
  return { id, x, y, z, bstate };
}

/** Takes the newest event that was announced or put back. */
export const takeMouseEvent = (): MEVENT | undefined =>
  takeFromNcurses() ?? liveScreen?.input.olderMouseEvents.pop();

/** Makes this the newest event, and puts a `KEY_MOUSE` at the front of the input. */
export function pushMouseEvent({ input }: ScreenState, { id, x, y, z, bstate }: MEVENT): number {
  const older = takeFromNcurses();
  if (older && input.olderMouseEvents.push(older) > OLDER_EVENTS_KEPT)
    input.olderMouseEvents.shift();
  return native.ungetmouse(id, x, y, z, bstate);
}

/** Makes this the newest event, and reads its `KEY_MOUSE`. */
export function announceMouseEvent(win: WindowState, event: MEVENT): number {
  pushMouseEvent(win.screen, event);
  return native.decodeKey(win.id, '', false);
}

/** After a `KEY_MOUSE` that was put back, makes sure that ncurses has the event. */
export function renewMouseEvent(win: WindowState): void {
  const event = takeMouseEvent();
  if (event) announceMouseEvent(win, event);
}

/** Forgets the events that were announced and never taken. */
export function dropUntakenMouseEvents(): void {
  while (takeMouseEvent());
}
