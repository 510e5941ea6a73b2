import type { KeyName } from '../node/events/types.js';
import type { ScreenCell } from './picture.js';

export type Theme = 'dark' | 'light';

/** A way in which a terminal can differ from a fresh one. */
export type TerminalMode =
  | 'alternate-screen'
  | 'cursor-shape'
  | 'focus'
  | 'hidden-cursor'
  | 'keypad'
  | 'kitty-keys'
  | 'mouse'
  | 'no-echo'
  | 'no-line-editing'
  | 'paste';

/** The options of `openTerminal`. */
export interface TerminalOptions {
  /** The terminfo entry. `xterm-256color` if left out. */
  term?: string | undefined;
  /** 24 if left out. */
  rows?: number | undefined;
  /** 80 if left out. */
  cols?: number | undefined;
  /** How queries about colours are answered. `'dark'` if left out. */
  theme?: Theme | undefined;
  /**
   * Variables to add, where `undefined` removes one. Those that describe the outer terminal or CI
   * are hidden. Under `openTerminal` this changes `process.env` until `close`, and only if `env` is
   * passed, even as `{}`.
   */
  env?: Record<string, string | undefined> | undefined;
}

/** The options of `spawnTerminal`. */
export interface SpawnOptions extends TerminalOptions {
  /** This process's if left out. */
  cwd?: string | undefined;
}

/** The options of `text`. */
export interface TextOptions {
  /** Whether the rows that scrolled off come first, up to the latest 10,000. */
  scrollback?: boolean | undefined;
}

/** The options of `waitFor`. */
export interface WaitOptions extends TextOptions {
  /** In milliseconds. 4000 if left out. */
  timeout?: number | undefined;
}

/** The options of `settled`. */
export interface SettledOptions {
  /** How many milliseconds must pass with nothing drawn. 100 if left out. */
  quiet?: number | undefined;
  /** In milliseconds. If left out, 4000 or twice `quiet`, whichever is longer. */
  timeout?: number | undefined;
}

/** The options of `drag`: the button, and the keys that are held. */
export interface MouseOptions {
  /** 1 (left, and the default) to 3. For `click`, 4 and 5 turn the wheel up and down. */
  button?: number | undefined;
  ctrl?: boolean | undefined;
  alt?: boolean | undefined;
  shift?: boolean | undefined;
}

/** The options of `click`. */
export interface ClickOptions extends MouseOptions {
  /** 2 for a double click, and so on up to 100. 1 if left out. */
  count?: number | undefined;
}

/** What `find` found, and the row and column of its first cell. */
export interface FoundText {
  y: number;
  x: number;
  text: string;
}

/** A private terminal for tests. */
export interface TestTerminal {
  /** Types text or escape sequences. What is sent before a screen opens waits for it. */
  send(text: string): void;
  /** Presses keys, named as in events: `'up'`, `'q'`, `'ctrl+a'`. Each arrives as one key. */
  press(...keys: KeyName[]): Promise<void>;
  /** Waits for text as `waitFor` does, and clicks its first cell. */
  click(
    what: string | RegExp,
    options?: ClickOptions & Pick<WaitOptions, 'timeout'>,
  ): Promise<void>;
  /** Clicks a cell, if the app has the mouse on. */
  click(y: number, x: number, options?: ClickOptions): Promise<void>;
  /** Presses a button on one cell, moves to another, and releases the button there. */
  drag(
    from: readonly [y: number, x: number],
    to: readonly [y: number, x: number],
    options?: MouseOptions,
  ): Promise<void>;
  /** Moves the mouse to a cell with no button held, if the app has asked for such reports. */
  hover(y: number, x: number): Promise<void>;
  /** Pastes: in one piece if the app has asked for that, and otherwise as keys. */
  paste(text: string): Promise<void>;
  /**
   * Waits until `text()` has a string, matches a pattern or satisfies a function. A string also
   * matches trailing blanks, and text that the terminal wrapped.
   */
  waitFor(
    what: string | RegExp | ((text: string) => unknown),
    options?: WaitOptions,
  ): Promise<void>;
  /** Waits until nothing has been drawn for a while, and no synchronized update is open. */
  settled(options?: SettledOptions): Promise<void>;
  /** Returns the first match on the screen, or `null`. It matches as `waitFor` does. */
  find(what: string | RegExp): FoundText | null;
  /** Changes the size, as a person dragging the window would. */
  resize(rows: number, cols: number): void;
  /** Returns the screen as of the latest refresh, a line for each row, without trailing blanks. */
  text(options?: TextOptions): string;
  /** Returns one cell of the screen as of the latest refresh. */
  cell(y: number, x: number): ScreenCell;
  /** Returns where the cursor is. */
  cursor(): [y: number, x: number];
  /** Returns the screen with its styles, as stable text for a snapshot matcher. */
  snapshot(): string;
  /** Returns the screen as an SVG picture. */
  svg(): string;
  /** Returns what the terminal has been sent, up to the latest 16 MiB. */
  output(): string;
  /** Returns the same output with its times and resizes, as asciicast version 2. */
  recording(): string;
  /** Returns the window's title, or `null` if the app has set none or has restored the old one. */
  title(): string | null;
  /** Returns the text that the app last copied through the terminal, or `null`. */
  clipboard(): string | null;
  /** Returns what differs from a fresh terminal, sorted. It is empty if the app has cleaned up. */
  modes(): TerminalMode[];
  /**
   * Ends the screen or the program, and closes the terminal. What it last showed can still be read.
   */
  close(): void;
  /** The same as `close`. */
  [Symbol.dispose](): void;
}

/** How a program ended. One of the two is `null`. */
export interface ExitStatus {
  code: number | null;
  /** A name, such as `'SIGINT'`. */
  signal: string | null;
}

/** A terminal with a program running on it. */
export interface SpawnedTerminal extends TestTerminal {
  /** Sends the program a signal, `'SIGTERM'` if left out. Does nothing once it has ended. */
  kill(signal?: string | number): void;
  /** Resolves when the program has ended, and all its output is on the screen. */
  readonly exited: Promise<ExitStatus>;
}
