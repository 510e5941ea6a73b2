// Keeps the kitty keyboard protocol on for as long as the tty passes on each key.
import { native } from '../../native/load.js';
import { setMode } from './requests.js';
import type { ScreenState } from '../state.js';
import { KEYS } from './modes.js';

/**
 * The kitty protocol's flags 1 and 4: every key has its own sequence, which includes its key on a
 * US layout.
 */
const KEYS_SWITCH = { on: '\x1b[>5u', off: '\x1b[<u' };

/** Call it after a change of the tty's modes. A tty that edits lines knows its keys only as bytes. */
export function followLineMode(screen: ScreenState): void {
  if (!screen.setup.terminal.features.keys) return;
  const wanted = !native.ttyEditsLines();
  native.watchSignalKeys(wanted);
  setMode(screen, KEYS, wanted ? KEYS_SWITCH : undefined);
}
