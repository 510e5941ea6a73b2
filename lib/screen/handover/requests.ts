// Keeps the modes that a screen has asked for, and tells the add-on's handover what switches them.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { perScreen, type ScreenState } from '../state.js';
import type { ModeSwitch, TerminalMode } from './modes.js';

const inForceOn = perScreen(() => new Map<TerminalMode, ModeSwitch>());
/** For each mode, the level of each request for it. */
const requestsOf = perScreen(() => new Map<TerminalMode, number[]>());

const joined = (
  screen: ScreenState,
  to: 'on' | 'off',
  only: (mode: TerminalMode) => boolean,
): Bytes =>
  Array.from(inForceOn(screen), ([mode, bytes]) => (only(mode) ? bytes[to] : '')).join('');

/** What a signal handler writes in place of `endwin`, with `modesOff` for ncurses's own modes. */
function endwinSequence(
  { setup: { terminal }, inline, curscr }: ScreenState,
  modesOff: Bytes,
): Bytes {
  const all = (...names: string[]): Bytes => names.map((name) => terminal.sequence(name)).join('');
  return [
    terminal.features.endUpdate,
    all('rmacs', 'sgr0', 'op'),
    modesOff,
    inline ? '' : terminal.sequence('cup', native.getmaxy(curscr.id) - 1, 0),
    all('cnorm', 'rmcup'),
    '\r',
    all('rmkx'),
  ].join('');
}

/** Gives the add-on its sequences. It writes `change` if the screen has the terminal. */
export function prepareSequences(screen: ScreenState, change: Bytes = ''): void {
  const own = (to: 'on' | 'off'): Bytes => joined(screen, to, (mode) => !mode.belongsToNcurses);
  const others = (to: 'on' | 'off'): Bytes => joined(screen, to, (mode) => !!mode.belongsToNcurses);
  const sendsReports = [...inForceOn(screen).keys()].some((mode) => mode.sendsReports);
  native.setCursesSequences(
    screen.setup.terminal.sequence('smcup') + others('on'),
    endwinSequence(screen, others('off')),
  );
  native.setModes(change, own('on'), own('off'), sendsReports);
}

/** Keeps a mode at `next` whenever the screen has the terminal. `undefined` switches it off. */
export function setMode(
  screen: ScreenState,
  mode: TerminalMode,
  next: ModeSwitch | undefined,
): void {
  const isAnsi = screen.inline || screen.setup.terminal.sequence('cup').startsWith('\x1b[');
  if (!isAnsi && !mode.belongsToNcurses) return;
  const inForce = inForceOn(screen);
  const earlier = inForce.get(mode);
  // ncurses sends its sequence at every call, even if its own mode stays the same.
  if (next === earlier && !(mode.belongsToNcurses && mode.group)) return;
  if (next) inForce.set(mode, next);
  else inForce.delete(mode);
  const change = mode.belongsToNcurses
    ? ''
    : ((earlier && next?.change) ?? (earlier?.off ?? '') + (next?.on ?? ''));
  // This change may have replaced what another mode of the group has asked for.
  const replaces = mode.group !== undefined && (mode.belongsToNcurses || !next);
  const again = joined(
    screen,
    'on',
    (other) => replaces && other !== mode && other.group === mode.group,
  );
  prepareSequences(screen, change + again);
}

/** The level in force, or -1 if the mode is not requested. */
export const levelOf = (screen: ScreenState, mode: TerminalMode): number =>
  Math.max(-1, ...(requestsOf(screen).get(mode) ?? []));

/** Keeps a mode on, whenever the screen has the terminal, until the result is called, once. */
export function requestMode(screen: ScreenState, mode: TerminalMode, level = 0): () => void {
  const update = (change: (levels: number[]) => number[]): void => {
    requestsOf(screen).set(mode, change(requestsOf(screen).get(mode) ?? []));
    if (screen.id !== 0) setMode(screen, mode, mode.levels?.[levelOf(screen, mode)]);
  };
  update((levels) => [...levels, level]);
  return () => update((levels) => levels.toSpliced(levels.indexOf(level), 1));
}
