/** The stable codes of {@link CursesError}. */
export type CursesErrorCode =
  | 'ERR_CURSES_NO_SCREEN'
  | 'ERR_CURSES_DELETED'
  | 'ERR_CURSES_SCREEN_OPEN'
  | 'ERR_CURSES_TERMINAL'
  | 'ERR_CURSES_CREATE'
  | 'ERR_CURSES_IN_USE'
  | 'ERR_CURSES_LOAD';

/** Thrown when a call comes in the wrong state. The message says what to do. */
export class CursesError extends Error {
  override readonly name = 'CursesError';
  /** Tells the kinds of failure apart, and stays the same between releases. */
  readonly code: CursesErrorCode;

  constructor(code: CursesErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
