// What surrounds each call that updates the terminal.
import { native } from '../native/load.js';
import { OK } from '../core/status.js';
import { enter } from './handover/owner.js';
import { hasTerminal, isEnded, isSuspended } from './handover/phase.js';
import { applySignals, deliverOverdueSignals, deliverSignals } from './handover/signals.js';
import { paint } from './output/painter.js';
import type { ScreenState } from './state.js';

/** A Node program sets the tty's modes back as it exits, also under a screen later in its pipeline. */
function repairTtyModes(screen: ScreenState): void {
  if (!screen.modes.cooked && hasTerminal(screen) && native.ttyEditsLines())
    native.reset_prog_mode();
}

/** Works like `runUpdate`, but runs none of the application's listeners for signals. */
export function runUpdateAlone(screen: ScreenState, update: () => number): number {
  if (isSuspended(screen) && !native.isOutputDetached()) return OK;
  // Listeners wait for the event loop, since the program may be in the middle of a frame.
  if (applySignals(screen)) process.nextTick(() => deliverSignals(screen));
  if (screen.setup.isInPipeline) repairTtyModes(screen);
  const result = isEnded(screen) ? enter(screen, update) : paint(screen, update);
  screen.updates++;
  screen.events.emit('update');
  return result;
}

/** Runs a call that updates the terminal. */
export function runUpdate(screen: ScreenState, update: () => number): number {
  const result = runUpdateAlone(screen, update);
  deliverOverdueSignals(screen);
  return result;
}
