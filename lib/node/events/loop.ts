import { native } from '../../native/load.js';
import { checkFlag, checkObject, numberError, typeError } from '../../core/check.js';
import { resourceBehind, type WINDOW } from '../../core/handle.js';
import { prepareRestore, sendPasteMode } from '../../screen/restore.js';
import { updating } from '../../screen/signals.js';
import {
  checkWindow,
  perScreen,
  requireScreen,
  ScreenState,
  WindowState,
} from '../../screen/state.js';
import { queueOf, type Waiter } from './queue.js';
import type { CursesEvent, EventsOptions, NextEventOptions } from './types.js';

/** How many `events` loops want pastes. */
const pasteReadersOf = perScreen(() => ({ count: 0 }));

function countPasteReader(screen: ScreenState, change: 1 | -1): void {
  const readers = pasteReadersOf(screen);
  readers.count += change;
  const on = readers.count > 0;
  if (screen.id === 0 || on === screen.modes.paste) return;
  screen.modes.paste = on;
  prepareRestore(screen);
  if (!native.isendwin()) sendPasteMode(screen, on);
}

/** The window may be left out, with or without options after it. */
function checkArguments<Options extends { signal?: AbortSignal | undefined }>(
  fn: string,
  first: WINDOW | Options | null | undefined,
  second: Options | undefined,
): [WindowState, Partial<Options>] {
  const optionsFirst =
    second === undefined && typeof first === 'object' && first !== null && !resourceBehind(first);
  const options: Partial<Options> = {
    ...checkObject(fn, 'options', (optionsFirst ? (first as Options) : second) ?? {}),
  };
  if (options.signal !== undefined && !(options.signal instanceof AbortSignal)) {
    throw typeError(fn, 'options.signal', 'an AbortSignal', options.signal);
  }
  const stdscrMeant = optionsFirst || first === undefined || first === null;
  return [stdscrMeant ? requireScreen(fn).stdscr : checkWindow(fn, first), options];
}

async function waitForEvent(
  win: WindowState,
  signal: AbortSignal | undefined,
  deadline: number,
): Promise<CursesEvent | null> {
  signal?.throwIfAborted();
  if (win.id === 0) return null;
  const { screen } = win;
  if (native.isendwin()) updating(screen, native.doupdate);
  const queue = queueOf(screen);
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      queue.remove(waiter);
      reject(signal?.reason as Error);
    };
    const waiter: Waiter = {
      win,
      deadline,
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
 * Refreshes `win` (stdscr if left out) and waits for one event without blocking. Gives `null` on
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
  return waitForEvent(win, signal, performance.now() + timeout);
}

async function* eachEvent(
  win: WindowState,
  signal: AbortSignal | undefined,
  paste: boolean,
): AsyncGenerator<CursesEvent, void> {
  if (paste) countPasteReader(win.screen, 1);
  try {
    for (;;) {
      const event = await waitForEvent(win, signal, Infinity);
      if (event === null) return;
      yield event;
    }
  } finally {
    if (paste) countPasteReader(win.screen, -1);
  }
}

/**
 * Gives keys, mouse events, pastes and resizes as they come, refreshing `win` (stdscr if left out)
 * before each wait. It ends with the input, or when the window or screen is deleted.
 */
export function events(
  win?: WINDOW | null,
  options?: EventsOptions,
): AsyncIterableIterator<CursesEvent>;
/** Gives the events of stdscr as they come. */
export function events(options: EventsOptions): AsyncIterableIterator<CursesEvent>;
export function events(
  first?: WINDOW | EventsOptions | null,
  second?: EventsOptions,
): AsyncIterableIterator<CursesEvent> {
  const [win, { signal, paste = false }] = checkArguments('events', first, second);
  return eachEvent(win, signal, checkFlag('events', 'options.paste', paste));
}
