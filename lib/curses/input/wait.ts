import { native } from '../../native/load.js';
import { fail } from '../../core/status.js';
import { ESCDELAY } from '../../core/variables.js';
import { hasTerminal, isSuspended } from '../../screen/handover/phase.js';
import { sleep, deliverSignals } from '../../screen/handover/signals.js';
import { perScreen, ScreenState, WindowState } from '../../screen/state.js';
import { KEY_RESIZE } from '../constants/keys.js';
import { readStep } from './step.js';

/** Blocks for a key as `wgetch` does. Returns a byte or code point, a key code negated, or ERR. */
export function waitForKey(fn: string, win: WindowState, wide: boolean): number {
  const { screen } = win;
  if (isSuspended(screen)) return fail(fn, 'suspend has given the terminal away');
  const delay = screen.modes.halfDelay || native.wgetdelay(win.id);
  const deadline = delay < 0 ? Infinity : performance.now() + delay;
  const sequenceTimeout = native.is_notimeout(win.id) ? Infinity : ESCDELAY;
  for (let refreshed = !native.hasChanged(win.id); ; refreshed = true) {
    const wasResized = screen.resized;
    const interrupted = deliverSignals(screen);
    if (interrupted || win.id === 0) return fail(fn, 'a signal listener interrupted the read');
    // As in C, a resize that finds the read waiting is reported before the old layout is painted.
    if (refreshed && !wasResized && screen.resized) {
      screen.resized = false;
      return -KEY_RESIZE;
    }
    const step = readStep(win, { wide, timeoutAfter: () => sequenceTimeout });
    if (step.kind === 'key') return step.key;
    if (step.kind !== 'wait') return fail(fn, 'the input has ended');
    const left = (step.hasPartialInput ? step.until : deadline) - performance.now();
    if (left <= 0 && !step.hasPartialInput) return fail(fn, 'no key was pressed in time');
    sleep(left, true);
  }
}

/** `raw` stays in force until `noraw`, whatever `cbreak` and `nocbreak` do meanwhile. */
export const rawModeOf = perScreen(() => ({ on: false }));

/** Runs a read with the tty passing on each key, whatever its modes, and with no `halfdelay`. */
export function keyByKey<T>(screen: ScreenState, read: () => T): T {
  const { modes } = screen;
  const { cooked, halfDelay } = modes;
  const hadTerminal = hasTerminal(screen);
  const saved = cooked || native.ttyEditsLines() ? native.ttyModes() : null;
  if (saved !== null) (rawModeOf(screen).on ? native.raw : native.cbreak)();
  Object.assign(modes, { cooked: false, halfDelay: 0 });
  try {
    return read();
  } finally {
    Object.assign(modes, { cooked, halfDelay });
    if (saved !== null && screen.id !== 0 && (!hadTerminal || hasTerminal(screen))) {
      if (cooked) native.nocbreak();
      // A screen that the read has resumed keeps the program's modes.
      if (hasTerminal(screen) === hadTerminal) native.setTtyModes(saved);
    }
  }
}
