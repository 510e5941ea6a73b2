import { native } from '../../native/load.js';
import { ScreenState, WindowState } from '../../core/screen.js';
import { sleep, deliverSignals } from '../../core/signals.js';
import { fail } from '../../core/status.js';
import { ESCDELAY } from '../../core/variables.js';
import { readStep } from './step.js';

/** Blocks for a key as `wgetch` does. Gives a byte or code point, a key code negated, or ERR. */
export function waitForKey(fn: string, win: WindowState, wide: boolean): number {
  const { screen } = win;
  const delay = screen.modes.halfDelay || native.wgetdelay(win.id);
  const deadline = delay < 0 ? Infinity : performance.now() + delay;
  const patience = native.is_notimeout(win.id) ? Infinity : ESCDELAY;
  for (;;) {
    const interrupted = deliverSignals(screen);
    if (interrupted || win.id === 0) return fail(fn, 'a signal listener interrupted the read');
    const step = readStep(win, { wide, patience: () => patience });
    if (step.kind === 'key') return step.key;
    if (step.kind !== 'wait') return fail(fn, 'the input has ended');
    const left = (step.settling ? step.until : deadline) - performance.now();
    if (left <= 0 && !step.settling) return fail(fn, 'no key was pressed in time');
    sleep(left, true);
  }
}

/** Runs a read with the tty passing on each key, even in cooked mode. */
export function keyByKey<T>(screen: ScreenState, read: () => T): T {
  if (!screen.modes.cooked) return read();
  native.cbreak();
  screen.modes.cooked = false;
  try {
    return read();
  } finally {
    screen.modes.cooked = true;
    if (screen.id !== 0 && !native.isendwin()) native.nocbreak();
  }
}
