import { native } from '../../native/load.js';
import { checkFlag, checkObject, numberError, rangeError, typeError } from '../../core/check.js';
import { resourceOf, type WINDOW } from '../../core/handle.js';
import { updateScreen } from '../../text/update.js';
import { requestMode } from '../../screen/restore.js';
import { runUpdate } from '../../screen/signals.js';
import { checkWindow, requireScreen, WindowState } from '../../screen/state.js';
import { FOCUS, MOUSE, PASTE, type TerminalMode } from '../../screen/terminal-modes.js';
import { MOUSE_CHOICES } from './mouse.js';
import { queueOf, type Waiter } from './queue.js';
import type {
  CursesEvent,
  EventsOptions,
  FocusEvent,
  FocusEventsOptions,
  KeyName,
  MouseEventsOptions,
  NextEventOptions,
} from './types.js';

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
  wantsFocus: boolean,
  lock?: symbol,
): Promise<CursesEvent | FocusEvent | null> {
  signal?.throwIfAborted();
  if (win.id === 0) return null;
  const { screen } = win;
  if (native.isendwin()) runUpdate(screen, updateScreen);
  const queue = queueOf(screen);
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      queue.remove(waiter);
      reject(signal?.reason as Error);
    };
    const waiter: Waiter = {
      win,
      deadline,
      wantsFocus,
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
 * Refreshes `win` (stdscr if left out) and waits for one event without blocking. Returns `null` on
 * timeout, at the end of input, or when the window or screen is deleted.
 */
export function nextEvent(
  win?: WINDOW | null,
  options?: NextEventOptions,
): Promise<CursesEvent | null>;
/** Waits for one event on stdscr without blocking. */
export function nextEvent(options: NextEventOptions): Promise<CursesEvent | null>;
export function nextEvent(
  first?: WINDOW | NextEventOptions | null,
  second?: NextEventOptions,
): Promise<CursesEvent | null> {
  const [win, { signal, timeout = Infinity }] = checkArguments('nextEvent', first, second);
  if (typeof timeout !== 'number' || !(timeout >= 0))
    throw numberError('nextEvent', 'options.timeout', '0 or more milliseconds', timeout);
  return waitForEvent(
    win,
    signal,
    performance.now() + timeout,
    false,
  ) as Promise<CursesEvent | null>;
}

async function* eachEvent(
  win: WindowState,
  signal: AbortSignal | undefined,
  levels: Map<TerminalMode, number>,
): AsyncGenerator<CursesEvent | FocusEvent, void> {
  const releases = [...levels].map(([mode, level]) => requestMode(win.screen, mode, level));
  try {
    for (;;) {
      const event = await waitForEvent(win, signal, Infinity, levels.has(FOCUS));
      if (event === null) return;
      yield event;
    }
  } finally {
    for (const release of releases) release();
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

/** Yields the events of `win` as they come, with changes of focus. */
export function events(
  win: WINDOW | null | undefined,
  options: FocusEventsOptions,
): AsyncIterableIterator<CursesEvent<KeyName> | FocusEvent>;
/** Yields the events of stdscr as they come, with changes of focus. */
export function events(
  options: FocusEventsOptions,
): AsyncIterableIterator<CursesEvent<KeyName> | FocusEvent>;
/** Yields the events of `win` as they come, with the mouse on. */
export function events(
  win: WINDOW | null | undefined,
  options: MouseEventsOptions,
): AsyncIterableIterator<CursesEvent<KeyName>>;
/** Yields the events of stdscr as they come, with the mouse on. */
export function events(options: MouseEventsOptions): AsyncIterableIterator<CursesEvent<KeyName>>;
/**
 * Yields keys, mouse events, pastes and resizes as they come, refreshing `win` (stdscr if left out)
 * before each wait. It ends with the input, or when the window or screen is deleted.
 */
export function events(
  win?: WINDOW | null,
  options?: EventsOptions,
): AsyncIterableIterator<CursesEvent>;
/** Yields the events of stdscr as they come. */
export function events(options: EventsOptions): AsyncIterableIterator<CursesEvent>;
export function events(
  first?: WINDOW | EventsOptions | null,
  second?: EventsOptions,
): AsyncIterableIterator<CursesEvent | FocusEvent> {
  const [win, options] = checkArguments('events', first, second);
  return eachEvent(win, options.signal, checkModes('events', options));
}
