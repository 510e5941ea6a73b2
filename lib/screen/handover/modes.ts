// The modes that are on only while the screen has the terminal. Each has one declaration here.
import type { Bytes } from '../../native/types.js';

export interface ModeSwitch {
  on: Bytes;
  off: Bytes;
  /** Takes the place of an earlier value. The default is that value's `off`, and then `on`. */
  change?: Bytes;
}

export interface TerminalMode {
  /** Whether the terminal then sends input that nobody has typed, which the shell must not read. */
  sendsReports: boolean;
  /** For `requestMode`: alternatives, weakest first. The strongest that is requested is in force. */
  levels?: readonly ModeSwitch[];
  /** ncurses switches it, so its sequences are only for the signal handlers. */
  belongsToNcurses?: boolean;
  /** Modes of one group change the same setting of the terminal. */
  group?: string;
}

export const privateModes = (...numbers: number[]): ModeSwitch => ({
  on: numbers.map((number) => `\x1b[?${number}h`).join(''),
  off: numbers.map((number) => `\x1b[?${number}l`).join(''),
});

export const PASTE: TerminalMode = { sendsReports: false, levels: [privateModes(2004)] };
export const FOCUS: TerminalMode = { sendsReports: true, levels: [privateModes(1004)] };
/**
 * Buttons, drags, all motion. A terminal takes the last that it knows, of modes and of encodings.
 */
export const MOUSE: TerminalMode = {
  sendsReports: true,
  group: 'mouse',
  levels: [[1000], [1000, 1002], [1000, 1002, 1003]].map((tracking) =>
    privateModes(...tracking, 1015, 1006),
  ),
};
/** Alt with a key sends Escape first. The user's own setting is saved, and comes back. */
export const ALT_SENDS_ESCAPE: TerminalMode = {
  sendsReports: false,
  levels: [{ on: '\x1b[?1036s\x1b[?1036h', off: '\x1b[?1036r' }],
};

// These have a value, which `setMode` gives them.
export const KEYS: TerminalMode = { sendsReports: false };
export const KEYS_WITH_RELEASES: TerminalMode = { sendsReports: true };
export const TITLE: TerminalMode = { sendsReports: false };
export const CURSOR_SHAPE: TerminalMode = { sendsReports: false };
/** The palette beside 24-bit colour, where ncurses keeps none. */
export const PALETTE: TerminalMode = { sendsReports: false };
export const NCURSES_PALETTE: TerminalMode = { sendsReports: false, belongsToNcurses: true };
/** A signal may cut a frame short while a link is open. */
export const OPEN_LINK: TerminalMode = { sendsReports: false, belongsToNcurses: true };
export const MOUSE_MASK: TerminalMode = {
  sendsReports: true,
  belongsToNcurses: true,
  group: 'mouse',
};
