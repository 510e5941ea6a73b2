// One step of reading, which never waits. Blocking reads and events differ only in how they wait.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { ERR } from '../../core/status.js';
import { REPLACEMENT_CHARACTER } from '../../text/byte-decoder.js';
import { WindowState } from '../../screen/state.js';
import { takeOverStdin } from '../../screen/input/stdin.js';
import { KEY_MOUSE } from '../constants/keys.js';
import { clickDeadline, continuesClick, decodeReports } from './clicks.js';
import { type Token, type TokenRules, nextToken } from './tokens.js';
import { nextLegacyToken } from './legacy-keys.js';
import { announceMouseEvent, dropUntakenMouseEvents, renewMouseEvent } from './mouse-queue.js';
import { takePushed } from './pushed.js';

export type ReadStep =
  /** `key` is a byte or code point, or a key code negated. */
  | { kind: 'key'; key: number; bytes?: Bytes }
  /** Wait for input, or until this time. With partial input, there will be a result by then. */
  | { kind: 'wait'; until: number; hasPartialInput: boolean }
  /** The input starts with this many bytes that `isLeftToCaller` has accepted. */
  | { kind: 'escape'; length: number }
  | { kind: 'end' };

export interface ReadRules {
  wide: boolean;
  /** How many milliseconds a sequence with this many bytes so far may pause. */
  timeoutAfter: (length: number) => number;
  /**
   * Whether to leave a character or invalid bytes, which are no key of the entry's, to the caller.
   */
  isLeftToCaller?: (bytes: Bytes, valid: boolean) => boolean;
  mouse?: TokenRules['mouse'];
}

export const waitUntil = (until: number): ReadStep => ({
  kind: 'wait',
  until,
  hasPartialInput: until !== Infinity,
});

function refreshAndDecode({ id, screen: { painter } }: WindowState, wide: boolean): number {
  if (painter === undefined || !native.hasChanged(id)) return native.decodeKey(id, '', wide);
  return painter.run(() => native.decodeKey(id, '', wide));
}

/** What is already decoded. Asking ncurses first also refreshes the window, as `wgetch` does. */
export function queuedKey(win: WindowState, wide: boolean): number {
  const { screen } = win;
  const pushed = takePushed(win, wide);
  const key = pushed === ERR ? refreshAndDecode(win, wide) : pushed;
  screen.updates++;
  if (key === -KEY_MOUSE) renewMouseEvent(win);
  if (key !== ERR) return key;
  const event = screen.input.mouseEvents.shift();
  if (event === undefined) return ERR;
  dropUntakenMouseEvents();
  return announceMouseEvent(win, event);
}

/** Adds to the gathered mouse reports, or decodes them, or says how long to wait for more. */
function stepOnClick(win: WindowState, token: Token, rules: ReadRules): ReadStep | undefined {
  const { screen } = win;
  const { input } = screen;
  const deadline = clickDeadline(screen);
  const { report } = token;
  if (report && (input.reports.length === 0 || (deadline > 0 && continuesClick(screen, report)))) {
    input.buffer.take(token.length);
    input.reports.push(report);
    input.reportedAt = performance.now();
    return undefined;
  }
  // A prefix may be the next report, but has a time limit of its own, as it may be a lone Escape.
  const limit =
    token.kind === 'prefix' ? input.buffer.arrivedAt + rules.timeoutAfter(token.length) : Infinity;
  const mayContinue = token.kind === 'nothing' || token.kind === 'prefix';
  if (mayContinue && !input.buffer.ended && performance.now() < deadline)
    return waitUntil(Math.min(deadline, limit));
  decodeReports(screen);
  return undefined;
}

function stepOnToken(
  win: WindowState,
  { kind, length }: Token,
  rules: ReadRules,
): ReadStep | undefined {
  const { buffer } = win.screen.input;
  if (kind === 'nothing') return buffer.ended ? { kind: 'end' } : waitUntil(Infinity);
  if (kind === 'partial') return waitUntil(Infinity);
  if (kind === 'prefix') return waitUntil(buffer.arrivedAt + rules.timeoutAfter(length));
  if (
    (kind === 'text' || kind === 'invalid') &&
    rules.isLeftToCaller?.(buffer.peek(length), kind === 'text')
  )
    return { kind: 'escape', length };
  const bytes = buffer.take(length);
  if (kind === 'fragment') return undefined;
  const key =
    kind === 'invalid' ? REPLACEMENT_CHARACTER : native.decodeKey(win.id, bytes, rules.wide);
  return key === ERR ? undefined : { kind: 'key', key, bytes };
}

export function readStep(win: WindowState, rules: ReadRules): ReadStep {
  const { input } = win.screen;
  const { buffer } = input;
  takeOverStdin();
  buffer.catchUp();
  const tokenRules = {
    keypad: native.is_keypad(win.id),
    wide: rules.wide,
    mouse: rules.mouse,
    overdue: (length: number): boolean =>
      buffer.ended || performance.now() >= buffer.arrivedAt + rules.timeoutAfter(length),
  };
  const { terminal } = win.screen.setup;
  const rewritesKeys = terminal.features.keys && !rules.isLeftToCaller;
  for (;;) {
    const key = queuedKey(win, rules.wide);
    if (key !== ERR) return { kind: 'key', key };
    const token = rewritesKeys
      ? nextLegacyToken(terminal, buffer, tokenRules)
      : nextToken(buffer, tokenRules);
    const inClick = token.kind === 'mouse' || input.reports.length > 0;
    const step = inClick ? stepOnClick(win, token, rules) : stepOnToken(win, token, rules);
    if (step) return step;
  }
}
