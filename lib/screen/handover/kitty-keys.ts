// Keeps the kitty keyboard protocol on for as long as the tty passes on each key.
import { native } from '../../native/load.js';
import { setMode } from './requests.js';
import { perScreen, type ScreenState } from '../state.js';
import { KEYS, KEYS_WITH_RELEASES, type ModeSwitch } from './modes.js';

/** Flags 1 and 4: every key has its own sequence, which includes its key on a US layout. */
const FLAGS = 5;
/** Also releases (2), which Enter and Tab have only if all keys are sequences (8), with text (16). */
const FLAGS_WITH_RELEASES = 31;

const stateOf = perScreen((screen) => {
  // Over ssh the terminal is not known, and an inline screen would then erase what is above it.
  const keepsCursor = screen.inline ?? screen.setup.facts.restoresCursorOnPop;
  const off = keepsCursor ? '\x1b7\x1b[<u\x1b8' : '\x1b[<u';
  const switchFor = (flags: number): ModeSwitch => ({ on: `\x1b[>${flags}u`, off });
  return { plain: switchFor(FLAGS), withReleases: switchFor(FLAGS_WITH_RELEASES), requests: 0 };
});

/** Call it after a change of the tty's modes. A tty that edits lines knows its keys only as bytes. */
export function followLineMode(screen: ScreenState): void {
  if (!screen.setup.terminal.features.keys) return;
  const wanted = !native.ttyEditsLines();
  native.watchSignalKeys(wanted);
  switchKeys(screen, wanted);
}

function switchKeys(screen: ScreenState, wanted: boolean): void {
  const { plain, withReleases, requests } = stateOf(screen);
  // The terminal keeps a stack, so one goes off before the other goes on.
  setMode(screen, requests > 0 ? KEYS : KEYS_WITH_RELEASES, undefined);
  if (requests > 0) setMode(screen, KEYS_WITH_RELEASES, wanted ? withReleases : undefined);
  else setMode(screen, KEYS, wanted ? plain : undefined);
}

export const reportsReleases = (screen: ScreenState): boolean => stateOf(screen).requests > 0;

/** Has the terminal report releases, if the protocol is in use, until the result is called. */
export function requestReleases(screen: ScreenState): () => void {
  const change = (step: number): void => {
    stateOf(screen).requests += step;
    if (screen.id !== 0 && screen.setup.terminal.features.keys)
      switchKeys(screen, !screen.modes.cooked);
  };
  change(1);
  return () => change(-1);
}
