import type { ColorNumber } from '../core/types.js';
import type { KeyName } from '../node/events/types.js';
import type { ScreenCell } from './picture.js';

export type Theme = 'dark' | 'light';

/** A terminal setting that an app can change, and should restore before it ends. */
export type TerminalMode =
  // Private mode 47, 1047 or 1049 is on.
  | 'alternate-screen'
  // The cursor's shape is neither the default nor a steady block.
  | 'cursor-shape'
  // Private mode 1004 is on.
  | 'focus'
  // Private mode 25 is off.
  | 'hidden-cursor'
  // Private mode 1 or 66 is on, or ESC = is in force.
  | 'keypad'
  // The current screen has flags of the kitty keyboard protocol.
  | 'kitty-keys'
  // Private mode 9, 1000, 1002 or 1003 is on.
  | 'mouse'
  // The tty's ECHO flag is off.
  | 'no-echo'
  // The tty's ICANON flag is off.
  | 'no-line-editing'
  // Private mode 2004 is on.
  | 'paste';

/** The options of `openTerminal`. */
export interface TerminalOptions {
  /** The name of the terminfo entry. Default: `'xterm-256color'`. */
  term?: string | undefined;
  /** The height. Default: 24. */
  rows?: number | undefined;
  /** The width. Default: 80. */
  cols?: number | undefined;
  /** The colours that the terminal reports when an app queries them. Default: `'dark'`. */
  theme?: Theme | undefined;
  /**
   * With `false`, the terminal does not know the kitty keyboard protocol, as tmux, xterm and
   * Apple's Terminal do not. Default: `true`.
   */
  kittyKeys?: boolean | undefined;
  /**
   * Environment variables to add. A value of `undefined` removes a variable. Variables that
   * describe the real terminal or a CI system are also removed. `openTerminal` changes
   * `process.env` until `close`, but only if you pass `env`, which may be `{}`.
   */
  env?: Record<string, string | undefined> | undefined;
}

/** The options of `spawnTerminal`. */
export interface SpawnOptions extends TerminalOptions {
  /** The program's working directory. Default: the current directory. */
  cwd?: string | undefined;
}

/** The options of `text`. */
export interface TextOptions {
  /**
   * Includes the latest 10,000 rows that have scrolled off, before the rows of the screen. Only
   * `spawnTerminal` keeps such rows.
   */
  scrollback?: boolean | undefined;
}

/** The options of `waitFor`. */
export interface WaitOptions extends TextOptions {
  /** The maximum time to wait, in milliseconds. Default: 4000. */
  timeout?: number | undefined;
}

/** The options of `settled`. */
export interface SettledOptions {
  /** How many milliseconds must pass with nothing drawn. Default: 100. */
  quiet?: number | undefined;
  /**
   * The maximum time to wait, in milliseconds. Default: 4000 or twice `quiet`, whichever is longer.
   */
  timeout?: number | undefined;
}

/** The options of `drag`: the button, and the keys that are held. */
export interface MouseOptions {
  /**
   * 1 is left (the default), 2 is middle and 3 is right. For `click`, 4 and 5 turn the wheel up and
   * down.
   */
  button?: number | undefined;
  ctrl?: boolean | undefined;
  alt?: boolean | undefined;
  shift?: boolean | undefined;
}

/** The options of `click`. */
export interface ClickOptions extends MouseOptions {
  /** The number of clicks, from 1 to 100. Pass 2 for a double click. Default: 1. */
  count?: number | undefined;
}

/** The text that `find` matched, and the row and column of its first cell. */
export interface FoundText {
  y: number;
  x: number;
  text: string;
}

/** A private terminal for tests. */
export interface TestTerminal {
  /**
   * Sends text or escape sequences to the app, as if they were typed. With `openTerminal`, input is
   * kept until a screen opens.
   *
   * @param text - The input, which is sent unchanged.
   * @throws {TypeError} If `text` is not a string.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  send(text: string): void;
  /**
   * Presses keys, one after another. The app receives each one as a separate key.
   *
   * @param keys - Key names as in key events, with optional modifiers: `'up'`, `'q'`, `'ctrl+a'`.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If a key is not a string.
   * @throws {RangeError} If a name is unknown, or this type of terminal cannot send the key.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed, or `ERR_CURSES_TERMINAL`
   *   if its type is unknown.
   * @example
   * ```ts
   * await terminal.press('down', 'down', 'enter');
   * ```
   */
  press(...keys: KeyName[]): Promise<void>;
  /**
   * Presses a key and holds it down.
   *
   * @param key - The name of the key, as for `press`.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If `key` is not a string.
   * @throws {RangeError} If the name is unknown, or this type of terminal cannot send the key.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  keyDown(key: KeyName): Promise<void>;
  /**
   * Releases a key. Nothing is sent unless the app has asked for releases.
   *
   * @param key - The name of the key, as for `press`.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If `key` is not a string.
   * @throws {RangeError} If the name is unknown, or this type of terminal cannot send the key.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  keyUp(key: KeyName): Promise<void>;
  /**
   * Waits for text as `waitFor` does, and then clicks its first cell.
   *
   * @param what - The text or pattern to click.
   * @param options - The button, the modifier keys, the number of clicks and the timeout.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {Error} If the text does not appear before the timeout, or before the program ends.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If an option is out of range.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   * @example
   * ```ts
   * await terminal.click('Save', { count: 2 });
   * ```
   */
  click(
    what: string | RegExp,
    options?: ClickOptions & Pick<WaitOptions, 'timeout'>,
  ): Promise<void>;
  /**
   * Clicks a cell. Nothing is sent unless the app has turned the mouse on.
   *
   * @param y - The row, counted from 0.
   * @param x - The column, counted from 0.
   * @param options - The button, the modifier keys and the number of clicks.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If the cell is outside the screen, or an option is out of range.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  click(y: number, x: number, options?: ClickOptions): Promise<void>;
  /**
   * Presses a mouse button on one cell, moves to another cell, and releases the button there.
   *
   * @param from - The cell where the button is pressed, as `[y, x]`.
   * @param to - The cell where the button is released.
   * @param options - The button and the modifier keys.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If a cell is outside the screen, or the button is not 1 to 3.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  drag(
    from: readonly [y: number, x: number],
    to: readonly [y: number, x: number],
    options?: MouseOptions,
  ): Promise<void>;
  /**
   * Moves the mouse to a cell with no button pressed. Nothing is sent unless the app has asked for
   * all mouse movement.
   *
   * @param y - The row, counted from 0.
   * @param x - The column, counted from 0.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If the cell is outside the screen.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  hover(y: number, x: number): Promise<void>;
  /**
   * Pastes text. The app receives one paste if it has turned bracketed paste on, and ordinary keys
   * otherwise.
   *
   * @param text - The text. Newlines are sent as carriage returns, as a real terminal sends them.
   * @returns A promise that resolves when the app has read the input, or has stopped reading.
   *   Errors reject the promise.
   * @throws {TypeError} If `text` is not a string.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  paste(text: string): Promise<void>;
  /**
   * Waits until the text of the screen contains a string, matches a pattern or passes a check.
   *
   * @param what - A string, a pattern, or a function that receives `text()` and returns a truthy
   *   value to end the wait. A string can also match trailing spaces, and text that the terminal
   *   wrapped. A pattern sees only `text()`, which has a newline after each row.
   * @param options - The timeout, and whether to search the scrollback too.
   * @returns A promise that resolves at the first match. Errors reject the promise.
   * @throws {Error} If the timeout passes, the program ends or the terminal is closed before a
   *   match. The message includes the screen.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If `options.timeout` is negative or `NaN`.
   * @example
   * ```ts
   * await terminal.waitFor(/\d+ files copied/, { timeout: 10_000 });
   * ```
   */
  waitFor(
    what: string | RegExp | ((text: string) => unknown),
    options?: WaitOptions,
  ): Promise<void>;
  /**
   * Waits until the app has stopped drawing, and no synchronized update is in progress.
   *
   * @param options - How long the app must draw nothing, and the timeout.
   * @returns A promise that also resolves if the program ends or the terminal is closed. Errors
   *   reject the promise.
   * @throws {Error} If the app is still drawing when the timeout passes.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If `options.quiet` or `options.timeout` is negative or `NaN`.
   */
  settled(options?: SettledOptions): Promise<void>;
  /**
   * Searches the screen once, without waiting.
   *
   * @param what - A string or a pattern, which is matched as in `waitFor`.
   * @returns The position and the text of the first match, or `null` if there is none.
   * @throws {TypeError} If `what` is not a string or a `RegExp`.
   */
  find(what: string | RegExp): FoundText | null;
  /**
   * Changes the size of the terminal, as if the user had resized its window.
   *
   * @param rows - The new height.
   * @param cols - The new width.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If a size is not an integer from 1 to 32,767, or the screen would have
   *   more than 2²⁵ cells.
   * @throws {CursesError} `ERR_CURSES_DELETED` if the terminal is closed.
   */
  resize(rows: number, cols: number): void;
  /**
   * Reads the text of the screen, as the latest refresh left it.
   *
   * @param options - Whether to include the scrollback.
   * @returns One line for each row, without trailing spaces.
   * @throws {TypeError} If an argument has the wrong type.
   */
  text(options?: TextOptions): string;
  /**
   * Reads one cell of the screen, as the latest refresh left it.
   *
   * @param y - The row, counted from 0.
   * @param x - The column, counted from 0.
   * @returns The character, attributes and colours of the cell.
   * @throws {TypeError} If an argument has the wrong type.
   * @throws {RangeError} If the cell is outside the screen.
   */
  cell(y: number, x: number): ScreenCell;
  /**
   * Reads the hyperlink of one cell.
   *
   * @param y - The row, counted from 0.
   * @param x - The column, counted from 0.
   * @returns Its address, or `null` if it has none.
   * @throws {TypeError} If an argument is not a number.
   * @throws {RangeError} If the cell is outside the screen.
   */
  link(y: number, x: number): string | null;
  /**
   * Reads the colour of one cell's underline.
   *
   * @param y - The row, counted from 0.
   * @param x - The column, counted from 0.
   * @returns The colour as `cell` reports colours, or `null` if it has none of its own.
   * @throws {TypeError} If an argument is not a number.
   * @throws {RangeError} If the cell is outside the screen.
   */
  underlineColor(y: number, x: number): ColorNumber | null;
  /**
   * Reads the position of the cursor.
   *
   * @returns The row and the column, counted from 0.
   */
  cursor(): [y: number, x: number];
  /**
   * Describes the screen and its styles as text, for a snapshot test.
   *
   * @returns One line for each row. Below a styled row, extra lines mark the columns of each style.
   */
  snapshot(): string;
  /**
   * Draws the screen as an image.
   *
   * @returns An SVG document.
   */
  svg(): string;
  /**
   * Reads the raw output of the app, including escape sequences.
   *
   * @returns All the output so far, or the latest 16 MiB if there is more.
   */
  output(): string;
  /**
   * Exports the output with its timing and resizes, so that it can be replayed.
   *
   * @returns A recording in the asciicast version 2 format.
   */
  recording(): string;
  /**
   * Reads the title of the terminal's window.
   *
   * @returns The title, or `null` if the app has not set one or has restored the original title.
   */
  title(): string | null;
  /**
   * Reads the terminal's clipboard.
   *
   * @returns The text that the app last copied through the terminal, or `null` if it has copied
   *   none.
   */
  clipboard(): string | null;
  /**
   * Lists the terminal modes that the app has changed and not yet restored. It sees only those that
   * `TerminalMode` names.
   *
   * @returns The names of the modes, sorted. The array is empty if the app has restored them all.
   * @throws {CursesError} `ERR_CURSES_TERMINAL` if the system has revoked the tty.
   */
  modes(): TerminalMode[];
  /**
   * Ends the screen or the program, and closes the terminal. You can still read its last screen. A
   * second call does nothing.
   */
  close(): void;
  /** The same as `close`. */
  [Symbol.dispose](): void;
}

/** How a program ended. Either `code` or `signal` is `null`. */
export interface ExitStatus {
  code: number | null;
  /** A name, such as `'SIGINT'`. */
  signal: string | null;
}

/** A terminal with a program running on it. */
export interface SpawnedTerminal extends TestTerminal {
  /**
   * Sends a signal to the program. It does nothing if the program has ended.
   *
   * @param signal - The name or number of the signal. Default: `'SIGTERM'`.
   * @throws {TypeError} If `signal` is not a string or a number.
   * @throws {RangeError} If there is no such signal.
   */
  kill(signal?: string | number): void;
  /** Resolves when the program has ended, and all its output is on the screen. */
  readonly exited: Promise<ExitStatus>;
}
