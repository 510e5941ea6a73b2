// Waiting for text, for quiet, and for input to be read.
import { checkFlag, checkObject, numberError, typeError } from '../core/check.js';
import { realNow } from './clock.js';
import type { OutputParser } from './output-parser.js';
import type { Pty } from './pty.js';
import { search, textOf, type TextRow } from './search.js';
import type { SettledOptions, TextOptions, WaitOptions } from './types.js';

const { isRegExp } = process.getBuiltinModule('node:util').types;

/** Under the five seconds of jest and vitest, whose own error would not show the screen. */
const DEFAULT_TIMEOUT_MS = 4000;
const DEFAULT_QUIET_MS = 100;

export type Wanted = string | RegExp | ((text: string) => unknown);

/** What a wait needs of its terminal. */
export interface Watched {
  pty: Pty;
  parser: OutputParser;
  /** Takes new output, and returns a number that changes whenever the screen may have. */
  version(): number;
  textRows(withScrollback: boolean): TextRow[];
  /** Why the screen can change no more, if so. */
  ending(): string | undefined;
}

interface Condition {
  /** Is told whether the screen may have changed since it was last called. */
  holds(changed: boolean): unknown;
  /** How soon it must be checked again if there is no output. */
  delay(waitedMs: number): number;
  /** Completes the message of a failure. */
  problem(): string;
}

/** A condition may depend on anything, so it is also polled, less often as time passes. */
const pollDelay = (waitedMs: number): number => Math.min(1 + waitedMs / 2, 100);

export const isText = (what: unknown): what is string | RegExp =>
  typeof what === 'string' || isRegExp(what);

function checkTime(fn: string, param: string, ms: number): number {
  if (typeof ms === 'number' && ms >= 0) return ms;
  throw numberError(fn, param, 'milliseconds, 0 or more', ms);
}

export function wantsScrollback(fn: string, options: TextOptions): boolean {
  const { scrollback = false } = checkObject(fn, 'options', options);
  return checkFlag(fn, 'options.scrollback', scrollback);
}

async function until(
  fn: string,
  terminal: Watched,
  timeout: number,
  condition: Condition,
): Promise<unknown> {
  checkTime(fn, 'options.timeout', timeout);
  for (let start = realNow(), seen = -1; ;) {
    const [version, waited] = [terminal.version(), realNow() - start];
    const failure = terminal.ending() ?? (waited >= timeout ? `${timeout} ms passed` : undefined);
    const result = await condition.holds(version !== seen);
    if (result) return result;
    if (failure !== undefined) {
      const screen = textOf(terminal.textRows(false)).replace(/^/gm, '|');
      throw new Error(`${fn}: ${failure} ${condition.problem()}. The screen:\n${screen}`);
    }
    seen = version;
    await terminal.pty.sleep(Math.min(condition.delay(waited), timeout - waited));
  }
}

function whyMissing(terminal: Watched, what: Wanted): string {
  const missing = `with no sign of ${typeof what === 'string' ? JSON.stringify(what) : String(what)}`;
  if (isText(what) && search(terminal.textRows(true), what))
    return `${missing}. It has scrolled off the screen; waitFor finds it with { scrollback: true }`;
  return terminal.parser.isUpdating ? `${missing}. A synchronized update is still open` : missing;
}

/** For a string or a pattern, this resolves to the `Match`. */
export function waitFor(
  fn: string,
  terminal: Watched,
  what: Wanted,
  options: WaitOptions,
): Promise<unknown> {
  if (!isText(what) && typeof what !== 'function')
    throw typeError(fn, 'what', 'a string, a RegExp or a function', what);
  const scrollback = wantsScrollback(fn, options);
  const { timeout = DEFAULT_TIMEOUT_MS } = options;
  let text = '';
  return until(fn, terminal, timeout, {
    holds(changed) {
      if (isText(what)) return changed && search(terminal.textRows(scrollback), what);
      if (changed) text = textOf(terminal.textRows(scrollback));
      return what(text);
    },
    delay: pollDelay,
    problem: () => whyMissing(terminal, what),
  });
}

export function settled(terminal: Watched, options: SettledOptions): Promise<unknown> {
  const { quiet = DEFAULT_QUIET_MS } = checkObject('settled', 'options', options);
  checkTime('settled', 'options.quiet', quiet);
  const { timeout = Math.max(DEFAULT_TIMEOUT_MS, 2 * quiet) } = options;
  const { parser, pty } = terminal;
  let quietAt = Infinity;
  return until('settled', terminal, timeout, {
    holds(changed) {
      // Keys that are still to be typed will be answered with more drawing.
      const hasMore = pty.isBehind || pty.backlog().unsent > 0;
      if (changed || hasMore) quietAt = realNow() + quiet;
      return terminal.ending() ?? (!parser.isUpdating && !hasMore && realNow() >= quietAt);
    },
    delay: (waited) =>
      realNow() < quietAt ? Math.min(quietAt - realNow(), 100) : pollDelay(waited),
    problem: () =>
      parser.isUpdating
        ? 'with a synchronized update still open'
        : `without a pause of ${quiet} ms in the drawing`,
  });
}

/** Waits until the app has read all its input, or has read nothing for `timeoutMs`. */
export async function untilRead(pty: Pty, timeoutMs: number): Promise<void> {
  for (let last = '', since = realNow(); ;) {
    // Nothing tells the writer of a pty that it has been read.
    await pty.sleep(pollDelay((realNow() - since) / 8));
    const { unsent, unread } = pty.backlog();
    // One more iteration of the event loop lets the app act on the last event.
    if (unsent + unread === 0) return pty.sleep(0);
    const backlog = `${unsent} ${unread}`;
    if (backlog !== last) [last, since] = [backlog, realNow()];
    else if (realNow() >= since + timeoutMs) return;
  }
}
