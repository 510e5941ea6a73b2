// Keeps the kitty keyboard protocol on for as long as the tty passes on each key.
import { native } from '../../native/load.js';
import { requestMode } from './requests.js';
import { perScreen, type ScreenState } from '../state.js';
import { KEYS } from './modes.js';

const stateOf = perScreen((): { release?: (() => void) | undefined } => ({}));

/** Call it after a change of the tty's modes. A tty that edits lines knows its keys only as bytes. */
export function followLineMode(screen: ScreenState): void {
  if (!screen.setup.terminal.features.keys) return;
  const state = stateOf(screen);
  const wanted = !native.ttyEditsLines();
  if (wanted === (state.release !== undefined)) return;
  native.watchSignalKeys(wanted);
  state.release?.();
  state.release = wanted ? requestMode(screen, KEYS) : undefined;
}
