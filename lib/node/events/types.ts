import type { KeyCode, MEVENT } from '../../core/types.js';

/** The modifier keys that were held. Some terminals do not report every combination. */
export interface Modifiers {
  ctrl: boolean;
  alt: boolean;
  shift: boolean;
}

// Not the default for `name`: `{ up: -1, down: 1 }[event.name]` compiles only with a plain string.
/**
 * The name of a key. Any string is allowed; the known names are listed so that an editor can
 * suggest them.
 */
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
   * The name of the key, which is the same on every terminal: `'a'`, `'enter'`, `'escape'`, `'up'`,
   * `'f1'`. Letters are lower case.
   */
  name: Name;
  /** The text that the key types. It is empty for a special key, and when Ctrl or Alt is held. */
  text: string;
  /** The `KEY_` code of a special key, or the code point of a character. */
  code: KeyCode;
  /** The bytes that the terminal sent. It is present only if `name` is `'unknown'`. */
  sequence?: string;
}

/** A key was released. `name` and `code` are those of its press. */
export interface KeyupEvent<Name extends string = string> extends Modifiers {
  type: 'keyup';
  name: Name;
  code: KeyCode;
}

/** A mouse action. These are reported only if the `mouse` option or `mousemask` selects them. */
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
  /**
   * 1 is left, 2 is middle, 3 is right, and 4 and 5 are the wheel. 0 is a move with no button held.
   */
  button: number;
}

/** Text was pasted. Its line endings are converted to `\n`. */
export interface PasteEvent {
  type: 'paste';
  text: string;
}

/** The screen has changed size. `LINES` and `COLS` already have the new values. */
export interface ResizeEvent {
  type: 'resize';
  rows: number;
  cols: number;
}

/** The terminal's window has gained or lost the keyboard focus. */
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
  /**
   * Turns the mouse on. `'buttons'` reports the buttons and the wheel, `'drag'` adds movement with
   * a button held, and `'move'` adds all movement.
   */
  mouse?: 'buttons' | 'drag' | 'move' | undefined;
}

/** The options of an `events` loop that turns the mouse on. */
export interface MouseEventsOptions extends EventsOptions {
  mouse: NonNullable<EventsOptions['mouse']>;
}

/** The options of an `events` loop that may also yield focus events. */
export interface FocusEventsOptions extends EventsOptions {
  /** Reports when the terminal's window gains or loses the keyboard focus. */
  focus: boolean | undefined;
}

/** The options of `nextEvent`. */
export interface NextEventOptions {
  /** Aborting it rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** The maximum time to wait, in milliseconds. Default: no limit. */
  timeout?: number | undefined;
}
