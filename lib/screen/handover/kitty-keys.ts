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
const KEEPING_CURSOR = { ...KEYS_SWITCH, off: `\x1b7${KEYS_SWITCH.off}\x1b8` };

/** Call it after a change of the tty's modes. A tty that edits lines knows its keys only as bytes. */
export function followLineMode(screen: ScreenState): void {
  if (!screen.setup.terminal.features.keys) return;
  const wanted = !native.ttyEditsLines();
  native.watchSignalKeys(wanted);
  // Over ssh the terminal is not known, and an inline screen would then erase what is above it.
  const keepsCursor = screen.inline ?? screen.setup.facts.restoresCursorOnPop;
  setMode(screen, KEYS, wanted ? (keepsCursor ? KEEPING_CURSOR : KEYS_SWITCH) : undefined);
}
