// The modes that this package switches on in the terminal, and that ncurses knows nothing of.
import type { Bytes } from '../../native/types.js';
import { perScreen, type ScreenState } from '../state.js';

export interface TerminalMode {
  /** Alternatives, weakest first. The strongest one that is requested is in force. */
  levels: readonly { on: Bytes; off: Bytes }[];
  /** What ncurses has itself asked for, and `off` would take away. */
  ncursesSequence?: (screen: ScreenState) => Bytes;
}

const privateModes = (...numbers: number[]): { on: Bytes; off: Bytes } => ({
  on: numbers.map((number) => `\x1b[?${number}h`).join(''),
  off: numbers.map((number) => `\x1b[?${number}l`).join(''),
});

/** What ncurses sends for `mousemask`, or nothing while the mask is empty. */
export function maskSequence({ setup: { terminal }, modes }: ScreenState, on: boolean): Bytes {
  if (modes.mouseMask === 0) return '';
  return terminal.sequence('XM', Number(on)) || privateModes(1000)[on ? 'on' : 'off'];
}

export const PASTE: TerminalMode = { levels: [privateModes(2004)] };
export const FOCUS: TerminalMode = { levels: [privateModes(1004)] };
/**
 * The kitty protocol's flags 1 and 4: every key has its own sequence, which includes its key on a
 * US layout.
 */
export const KEYS: TerminalMode = { levels: [{ on: '\x1b[>5u', off: '\x1b[<u' }] };
/**
 * Buttons, drags, all motion. A terminal takes the last that it knows, of modes and of encodings.
 */
export const MOUSE: TerminalMode = {
  levels: [[1000], [1000, 1002], [1000, 1002, 1003]].map((tracking) =>
    privateModes(...tracking, 1015, 1006),
  ),
  ncursesSequence: (screen) => maskSequence(screen, true),
};

/** For each mode, the level of each request for it. */
export const modeRequestsOf = perScreen(() => new Map<TerminalMode, number[]>());

/** The level in force, or -1 if the mode is not requested. */
export const levelOf = (screen: ScreenState, mode: TerminalMode): number =>
  Math.max(-1, ...(modeRequestsOf(screen).get(mode) ?? []));

/** Switches the level in force. Empty on a terminal whose sequences are of another kind. */
export function modeSequence(screen: ScreenState, mode: TerminalMode, to: 'on' | 'off'): Bytes {
  const bytes = mode.levels[levelOf(screen, mode)]?.[to];
  if (!bytes) return '';
  return screen.inline || screen.setup.terminal.sequence('cup').startsWith('\x1b[') ? bytes : '';
}

/** The sequences that switch every requested mode on or off. */
export const requestedSequences = (screen: ScreenState, to: 'on' | 'off'): Bytes =>
  [...modeRequestsOf(screen).keys()].map((mode) => modeSequence(screen, mode, to)).join('');
