import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { fromBytes } from '../core/bytes.js';
import { CHAR_BITS } from '../text/character.js';
import { requireTerminal } from '../screen/terminal/terminal.js';

const terminalGetter =
  <T>(fn: string, read: (terminal: Id) => T) =>
  (): T =>
    read(requireTerminal(fn).id);

const asCharacter =
  (read: (terminal: Id) => number) =>
  (terminal: Id): string | null => {
    const code = read(terminal) & CHAR_BITS;
    return code === CHAR_BITS ? null : String.fromCharCode(code);
  };

/** Returns the speed of the terminal's connection, in bits per second. */
export const baudrate = terminalGetter('baudrate', native.baudrate);
/** Returns the tty's Erase character, which deletes the previous character, as a byte. */
export const erasechar = terminalGetter('erasechar', native.erasechar);
/** Returns the tty's Kill Line character, which deletes the whole line, as a byte. */
export const killchar = terminalGetter('killchar', native.killchar);
/** Returns the tty's Erase character as a string, or `null` if it has none. */
export const erasewchar = terminalGetter('erasewchar', asCharacter(native.erasechar));
/** Returns the tty's Kill Line character as a string, or `null` if it has none. */
export const killwchar = terminalGetter('killwchar', asCharacter(native.killchar));
/** Returns whether the terminal can insert and delete characters. */
export const has_ic = terminalGetter('has_ic', native.has_ic);
/** Returns whether the terminal can insert and delete lines. */
export const has_il = terminalGetter('has_il', native.has_il);
/** Returns the description of the terminal from its terminfo entry. */
export const longname = terminalGetter('longname', (terminal) =>
  fromBytes(native.longname(terminal) ?? ''),
);
/** Returns the name of the terminal's type, such as `xterm-256color`. */
export const termname = terminalGetter('termname', (terminal) =>
  fromBytes(native.termname(terminal) ?? ''),
);
