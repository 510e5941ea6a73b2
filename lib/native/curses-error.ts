/** The stable codes of {@link CursesError}. */
export type CursesErrorCode =
  | 'ERR_CURSES_NO_SCREEN'
  | 'ERR_CURSES_DELETED'
  | 'ERR_CURSES_SCREEN_OPEN'
  | 'ERR_CURSES_TERMINAL'
  | 'ERR_CURSES_CREATE'
  | 'ERR_CURSES_IN_USE'
  | 'ERR_CURSES_LOAD';

/**
 * Thrown when a call is not possible in the current state, for example when no screen is open. The
 * message says how to fix the problem.
 */
export class CursesError extends Error {
  override readonly name = 'CursesError';
  /** Identifies the kind of failure. The codes do not change between releases. */
  readonly code: CursesErrorCode;

  constructor(code: CursesErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
