import { checkFlag, checkObject, checkTimeout, rangeError, typeError } from '../../core/check.js';
import { resourceOf, type WINDOW } from '../../core/handle.js';
import { updateScreen } from '../../text/update.js';
import { requestReleases } from '../../screen/handover/kitty-keys.js';
import { isEnded } from '../../screen/handover/phase.js';
import { requestMode } from '../../screen/handover/requests.js';
import { runUpdate } from '../../screen/update.js';
import { checkWindow, perScreen, requireScreen, WindowState } from '../../screen/state.js';
import { FOCUS, MOUSE, PASTE, type TerminalMode } from '../../screen/handover/modes.js';
import type { OptionalEvent } from './decoder.js';
import { MOUSE_CHOICES } from './mouse.js';
import { queueOf, type Waiter } from './queue.js';
import type {
  CursesEvent,
  EventsOptions,
  FocusEvent,
  FocusEventsOptions,
  KeyName,
  KeyupEvent,
  MouseEventsOptions,
  NextEventOptions,
} from './types.js';

interface KeyupOption {
  keyup?: boolean | undefined;
}

/** A key may be released between two calls of `nextEvent`, so its request is never ended. */
const requestLastingReleases = perScreen(requestReleases);

export function checkSignal(fn: string, signal: unknown): AbortSignal | undefined {
  if (signal === undefined || signal instanceof AbortSignal) return signal;
  throw typeError(fn, 'options.signal', 'an AbortSignal', signal);
}

/** The window may be left out, with or without options after it. */
function checkArguments<Options extends { signal?: AbortSignal | undefined }>(
  fn: string,
  first: WINDOW | Options | null | undefined,
  second: Options | undefined,
): [WindowState, Partial<Options>] {
  const optionsFirst =
    second === undefined && typeof first === 'object' && first !== null && !resourceOf(first);
  const options: Partial<Options> = {
    ...checkObject(fn, 'options', (optionsFirst ? (first as Options) : second) ?? {}),
  };
  checkSignal(fn, options.signal);
  const stdscrMeant = optionsFirst || first === undefined || first === null;
  return [stdscrMeant ? requireScreen(fn).stdscr : checkWindow(fn, first), options];
}

export async function waitForEvent(
  win: WindowState,
  signal: AbortSignal | undefined,
  deadline: number,
  wants: Waiter['wants'],
  lock?: symbol,
): Promise<CursesEvent | OptionalEvent | null> {
  signal?.throwIfAborted();
  if (win.id === 0) return null;
  const { screen } = win;
  if (isEnded(screen)) runUpdate(screen, updateScreen);
  const queue = queueOf(screen);
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      queue.remove(waiter);
      reject(signal?.reason as Error);
    };
    const waiter: Waiter = {
      win,
      deadline,
      wants,
      lock,
      resolve: (event) => {
        signal?.removeEventListener('abort', abort);
        resolve(event);
      },
    };
    signal?.addEventListener('abort', abort, { once: true });
    queue.add(waiter);
  });
}

/**
 * Refreshes `win`, and waits for one input event, which may be a key's release.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - With `keyup: true`, releases are reported as for `events`, until the screen
 *   closes.
 * @returns A promise of the event, or of `null` after the timeout, at the end of input, or when the
 *   window or screen is deleted. Aborting `options.signal` rejects it.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.timeout` is negative or `NaN`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 */
export function nextEvent(
  win: WINDOW | null | undefined,
  options: NextEventOptions & { keyup: boolean | undefined },
): Promise<CursesEvent | KeyupEvent | null>;
/**
 * Refreshes `stdscr`, and waits for one input event, which may be a key's release.
 *
 * @param options - With `keyup: true`, releases are reported as for `events`, until the screen
 *   closes.
 * @returns A promise of the event, or of `null` after the timeout, at the end of input, or when the
 *   window or screen is deleted. Aborting `options.signal` rejects it.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.timeout` is negative or `NaN`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function nextEvent(
  options: NextEventOptions & { keyup: boolean | undefined },
): Promise<CursesEvent | KeyupEvent | null>;
/**
 * Refreshes `win`, and waits for one input event without blocking the event loop.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - A timeout and an abort signal.
 * @returns A promise of the event, or of `null` after the timeout, at the end of input, or when the
 *   window or screen is deleted. Aborting `options.signal` rejects it.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.timeout` is negative or `NaN`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 * @example
 * ```ts
 * const event = await nextEvent(win, { timeout: 1000 });
 * if (event?.type === 'key') waddstr(win, event.name);
 * ```
 */
export function nextEvent(
  win?: WINDOW | null,
  options?: NextEventOptions,
): Promise<CursesEvent | null>;
/**
 * Refreshes `stdscr`, and waits for one input event without blocking the event loop.
 *
 * @param options - A timeout and an abort signal.
 * @returns A promise of the event, or of `null` after the timeout, at the end of input, or when the
 *   window or screen is deleted. Aborting `options.signal` rejects it.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.timeout` is negative or `NaN`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function nextEvent(options: NextEventOptions): Promise<CursesEvent | null>;
export function nextEvent(
  first?: WINDOW | (NextEventOptions & KeyupOption) | null,
  second?: NextEventOptions & KeyupOption,
): Promise<CursesEvent | OptionalEvent | null> {
  const fn = 'nextEvent';
  const [win, { signal, timeout = Infinity, keyup = false }] = checkArguments(fn, first, second);
  checkTimeout(fn, timeout);
  const wantsKeyup = checkFlag(fn, 'options.keyup', keyup);
  if (wantsKeyup) requestLastingReleases(win.screen);
  return waitForEvent(win, signal, performance.now() + timeout, wantsKeyup ? ['keyup'] : []);
}

async function* eachEvent(
  win: WindowState,
  signal: AbortSignal | undefined,
  levels: Map<TerminalMode, number>,
  wantsKeyup: boolean,
): AsyncGenerator<CursesEvent | OptionalEvent, void> {
  const undos = [...levels].map(([mode, level]) => requestMode(win.screen, mode, level));
  const wants: OptionalEvent['type'][] = levels.has(FOCUS) ? ['focus'] : [];
  if (wantsKeyup) {
    undos.push(requestReleases(win.screen));
    wants.push('keyup');
  }
  try {
    for (;;) {
      const event = await waitForEvent(win, signal, Infinity, wants);
      if (event === null) return;
      yield event;
    }
  } finally {
    for (const undo of undos) undo();
  }
}

function checkModes(
  fn: string,
  { paste = false, focus = false, mouse }: Partial<FocusEventsOptions>,
): Map<TerminalMode, number> {
  const levels = new Map<TerminalMode, number>();
  if (checkFlag(fn, 'options.paste', paste)) levels.set(PASTE, 0);
  if (checkFlag(fn, 'options.focus', focus)) levels.set(FOCUS, 0);
  if (mouse === undefined) return levels;
  if (MOUSE_CHOICES.includes(mouse)) return levels.set(MOUSE, MOUSE_CHOICES.indexOf(mouse));
  const error = typeof mouse === 'string' ? rangeError : typeError;
  throw error(fn, 'options.mouse', "'buttons', 'drag' or 'move'", mouse);
}

/**
 * Yields the input events of `win` as they arrive, including focus events and key releases.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - With `keyup: true`, releases are reported on a terminal with the kitty protocol,
 *   after `useModernTerminal({ keys: true })`.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 */
export function events(
  win: WINDOW | null | undefined,
  options: FocusEventsOptions & { keyup: boolean | undefined },
): AsyncIterableIterator<CursesEvent<KeyName> | KeyupEvent<KeyName> | FocusEvent>;
/**
 * Yields the input events of `stdscr` as they arrive, including focus events and key releases.
 *
 * @param options - With `keyup: true`, releases are reported on a terminal with the kitty protocol,
 *   after `useModernTerminal({ keys: true })`.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function events(
  options: FocusEventsOptions & { keyup: boolean | undefined },
): AsyncIterableIterator<CursesEvent<KeyName> | KeyupEvent<KeyName> | FocusEvent>;
/**
 * Yields the input events of `win` as they arrive, including key releases.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - With `keyup: true`, releases are reported on a terminal with the kitty protocol,
 *   after `useModernTerminal({ keys: true })`.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 */
export function events(
  win: WINDOW | null | undefined,
  options: EventsOptions & { keyup: boolean | undefined },
): AsyncIterableIterator<CursesEvent<KeyName> | KeyupEvent<KeyName>>;
/**
 * Yields the input events of `stdscr` as they arrive, including key releases.
 *
 * @param options - With `keyup: true`, releases are reported on a terminal with the kitty protocol,
 *   after `useModernTerminal({ keys: true })`.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function events(
  options: EventsOptions & { keyup: boolean | undefined },
): AsyncIterableIterator<CursesEvent<KeyName> | KeyupEvent<KeyName>>;
/**
 * Yields the input events of `win` as they arrive, including focus events.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - With `focus: true`, the loop also yields an event when the terminal gains or
 *   loses the focus.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 */
export function events(
  win: WINDOW | null | undefined,
  options: FocusEventsOptions,
): AsyncIterableIterator<CursesEvent<KeyName> | FocusEvent>;
/**
 * Yields the input events of `stdscr` as they arrive, including focus events.
 *
 * @param options - With `focus: true`, the loop also yields an event when the terminal gains or
 *   loses the focus.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function events(
  options: FocusEventsOptions,
): AsyncIterableIterator<CursesEvent<KeyName> | FocusEvent>;
/**
 * Yields the input events of `win` as they arrive, including mouse events.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - `mouse` selects the mouse events to report while the loop runs.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 */
export function events(
  win: WINDOW | null | undefined,
  options: MouseEventsOptions,
): AsyncIterableIterator<CursesEvent<KeyName>>;
/**
 * Yields the input events of `stdscr` as they arrive, including mouse events.
 *
 * @param options - `mouse` selects the mouse events to report while the loop runs.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function events(options: MouseEventsOptions): AsyncIterableIterator<CursesEvent<KeyName>>;
/**
 * Yields key, mouse, paste and resize events as they arrive, without blocking the event loop. It
 * refreshes `win` before each wait.
 *
 * @param win - The window to refresh and read from. Default: `stdscr`.
 * @param options - An abort signal, and whether to report pastes and the mouse.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open, or `ERR_CURSES_DELETED` if
 *   `win` has been deleted.
 * @example
 * ```ts
 * for await (const event of events(win)) {
 *   if (event.type !== 'key') continue;
 *   if (event.name === 'escape') break;
 *   waddstr(win, event.text);
 * }
 * ```
 */
export function events(
  win?: WINDOW | null,
  options?: EventsOptions,
): AsyncIterableIterator<CursesEvent>;
/**
 * Yields the input events of `stdscr` as they arrive.
 *
 * @param options - An abort signal, and whether to report pastes and the mouse.
 * @returns An async iterator that ends at the end of input, or when the window or screen is
 *   deleted. It throws the reason of `options.signal` if that is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.mouse` is a string other than `'buttons'`, `'drag'` or `'move'`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function events(options: EventsOptions): AsyncIterableIterator<CursesEvent>;
export function events(
  first?: WINDOW | (EventsOptions & KeyupOption) | null,
  second?: EventsOptions & KeyupOption,
): AsyncIterableIterator<CursesEvent | OptionalEvent> {
  const [win, options] = checkArguments('events', first, second);
  const wantsKeyup = checkFlag('events', 'options.keyup', options.keyup ?? false);
  return eachEvent(win, options.signal, checkModes('events', options), wantsKeyup);
}
