import type { KeyCode, MEVENT } from '../../core/types.js';

/** The modifier keys that were held, as far as the terminal tells. */
export interface Modifiers {
  ctrl: boolean;
  alt: boolean;
  shift: boolean;
}

// Not the default for `name`: `{ up: -1, down: 1 }[event.name]` compiles only with a plain string.
/** Any string, with the known names of keys for an editor to offer. */
export type KeyName =
  | 'space'
  | 'enter'
  | 'tab'
  | 'backspace'
  | 'escape'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'home'
  | 'end'
  | 'pageup'
  | 'pagedown'
  | 'insert'
  | 'delete'
  | 'beg'
  | 'print'
  | 'pause'
  | 'menu'
  | `f${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`
  | 'unknown'
  | (string & {});

/** A key was pressed. */
export interface KeyEvent<Name extends string = string> extends Modifiers {
  type: 'key';
  /**
   * The same on every terminal: `'a'`, `'enter'`, `'escape'`, `'up'`, `'f1'`. Letters are lower
   * case.
   */
  name: Name;
  /** What the key types. Empty for a special key, or with Ctrl or Alt. */
  text: string;
  /** Curses's key code, or the code point. */
  code: KeyCode;
  /** The bytes that came, if `name` is `'unknown'`. Absent on other keys. */
  sequence?: string;
}

/** The mouse did something that the `mouse` option or `mousemask` asked for. */
export interface MouseEvent extends Modifiers, MEVENT {
  type: 'mouse';
  action:
    | 'press'
    | 'release'
    | 'click'
    | 'double-click'
    | 'triple-click'
    | 'wheel-up'
    | 'wheel-down'
    | 'move';
  /** 1 left, 2 middle, 3 right, 4 and 5 the wheel, 0 for a move with none held. */
  button: number;
}

/** Text was pasted. Its line ends are `\n`. */
export interface PasteEvent {
  type: 'paste';
  text: string;
}

/** The screen has changed size, and `LINES` and `COLS` are now these. */
export interface ResizeEvent {
  type: 'resize';
  rows: number;
  cols: number;
}

/** The terminal's window has gained or lost the keyboard. */
export interface FocusEvent {
  type: 'focus';
  focused: boolean;
}

/** What `events` yields and `nextEvent` returns. */
export type CursesEvent<Name extends string = string> =
  KeyEvent<Name> | MouseEvent | PasteEvent | ResizeEvent;

/** The options of `events`. */
export interface EventsOptions {
  /** Aborting it makes the loop throw the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Delivers a paste as one event instead of as keys. */
  paste?: boolean | undefined;
  /** Turns the mouse on: its buttons and wheel, also motion with a button held, or all motion. */
  mouse?: 'buttons' | 'drag' | 'move' | undefined;
}

/** The options of an `events` loop that turns the mouse on. */
export interface MouseEventsOptions extends EventsOptions {
  mouse: NonNullable<EventsOptions['mouse']>;
}

/** The options of an `events` loop that may also yield focus events. */
export interface FocusEventsOptions extends EventsOptions {
  /** Reports when the terminal's window gains or loses the keyboard. */
  focus: boolean | undefined;
}

/** The options of `nextEvent`. */
export interface NextEventOptions {
  /** Aborting it rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** The most milliseconds to wait. */
  timeout?: number | undefined;
}
