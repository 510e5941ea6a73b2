import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { checkBytes, fromBytes, toBytes } from '../core/bytes.js';
import {
  checkExtent,
  checkFd,
  checkFlag,
  checkFunction,
  checkInt,
  checkString,
  MAX_DELAY_MS,
  rangeError,
} from '../core/check.js';
import { checkHandle, type TERMINAL } from '../core/handle.js';
import { explain, fail, failNull, OK } from '../core/status.js';
import type { Flag } from '../core/types.js';
import { readVariables } from '../core/variables.js';
import { hasTerminal } from '../screen/handover/phase.js';
import { liveScreen, requireScreen } from '../screen/state.js';
import {
  currentTerminal,
  loadTerminal,
  NO_TERMINAL,
  requireTerminal,
  setCurrentTerminal,
  TerminalState,
} from '../screen/terminal/terminal.js';
import { followTtySize } from '../screen/tty-size.js';
import { checkParameters, type Parameter } from './format/parameters.js';
import {
  capabilityReader,
  LACKS_CAPABILITY,
  type PutByte,
  putBytes,
  stringReader,
} from './operation/capability.js';

const PADDING = /\$<([\d.]+)([*/]*)/g;

function setUp(fn: string, type: string | null, fd: number): number {
  if (type !== null) checkBytes(fn, 'type', type);
  const terminal = loadTerminal(type ?? process.env.TERM ?? '', checkFd(fn, 'fd', fd));
  if (typeof terminal === 'string') return fail(fn, terminal);
  setCurrentTerminal(terminal);
  readVariables();
  return OK;
}

/**
 * Loads a terminfo entry for output to `fd`, and makes it `cur_term`. If `type` is `null`, the
 * `TERM` environment variable is used. It does not open a screen.
 */
export function setupterm(type: string | null, fd: number): number {
  return setUp('setupterm', type, fd);
}

/**
 * Works like `setupterm`. If a screen is showing, it also restores the program's tty modes, and
 * resizes the screen to match the tty.
 */
export function restartterm(type: string | null, fd: number): number {
  const result = setUp('restartterm', type, fd);
  if (result === OK && liveScreen && hasTerminal(liveScreen)) {
    native.reset_prog_mode();
    followTtySize(liveScreen);
  }
  return result;
}

/**
 * Sets `cur_term`, and returns its previous value. An open screen continues to use the terminal
 * that it was opened on.
 */
export function set_curterm(terminal: TERMINAL | null): TERMINAL | null {
  const previous = currentTerminal?.handle ?? null;
  setCurrentTerminal(
    terminal === null
      ? undefined
      : checkHandle<TerminalState>('set_curterm', 'terminal', terminal, 'TERMINAL'),
  );
  return previous;
}

/** Frees a terminal that `setupterm` or `tgetent` loaded. */
export function del_curterm(terminal: TERMINAL): number {
  return checkHandle<TerminalState>('del_curterm', 'terminal', terminal, 'TERMINAL').release();
}

/**
 * Sets whether entries that are loaded later keep their non-standard capabilities. Returns the
 * previous setting.
 */
export function use_extended_names(on: Flag): boolean {
  return native.use_extended_names(checkFlag('use_extended_names', 'on', on)) !== 0;
}

/** Returns a boolean capability as 1 or 0, or -1 if `name` is not a boolean capability. */
export const tigetflag = capabilityReader('tigetflag', native.tigetflag);
/**
 * Returns a numeric capability, -1 if the terminal does not have it, or -2 if `name` is not a
 * numeric capability.
 */
export const tigetnum = capabilityReader('tigetnum', native.tigetnum);
/**
 * Returns a string capability, or `null` if the terminal does not have it or `name` is not a string
 * capability.
 */
export const tigetstr = stringReader(
  'tigetstr',
  (terminal, name) =>
    native.tigetstr(terminal, name) ?? currentTerminal?.derived?.removed.get(name) ?? null,
);

const instantiate =
  (fn: string) =>
  (capability: string | null, ...params: Parameter[]): string | null => {
    if (capability === null) return failNull(fn, LACKS_CAPABILITY);
    const format = checkBytes(fn, 'capability', capability);
    const [numbers, strings] = checkParameters(fn, format, params);
    const bytes = native.tparm(currentTerminal?.id ?? 0, format, numbers, strings);
    return fromBytes(bytes) ?? failNull(fn, 'ncurses refused the capability or its parameters');
  };

/**
 * Substitutes parameters into a capability. Returns `null` if the capability is `null`, so you can
 * pass it the result of `tigetstr` directly.
 */
export const tparm = instantiate('tparm');
/** The same as `tparm`. */
export const tiparm = instantiate('tiparm');

function paddingOf(capability: Bytes, lines: number): number {
  let delay = 0;
  for (const [, ms = '', marks = ''] of capability.matchAll(PADDING)) {
    delay += (Number.parseFloat(ms) || 0) * Math.max(lines, 1) ** (marks.split('*').length - 1);
  }
  return delay;
}

function sendCapability(
  fn: string,
  capability: string | null,
  lines: number,
  send: (terminal: TerminalState, bytes: Bytes) => number,
): number {
  if (capability === null) return fail(fn, LACKS_CAPABILITY);
  const bytes = checkBytes(fn, 'capability', capability);
  const delay = bytes.includes('$<') ? paddingOf(bytes, lines) : 0;
  if (!(delay <= MAX_DELAY_MS))
    throw rangeError(fn, "the capability's padding", `at most ${MAX_DELAY_MS} ms`, delay);
  return currentTerminal ? send(currentTerminal, bytes) : fail(fn, NO_TERMINAL);
}

/**
 * Sends a capability to the terminal, with its padding. The bytes stay in order with the other
 * output of curses.
 */
export function putp(capability: string | null): number {
  return sendCapability('putp', capability, 1, ({ id, fd }, bytes) =>
    explain('putp', native.putp(id, bytes, fd), 'the terminal cannot be written to'),
  );
}

/**
 * Calls `putc` with each byte of a capability, including the padding for the number of lines that
 * it affects.
 */
export function tputs(capability: string | null, affectedLines: number, putc: PutByte): number {
  const fn = 'tputs';
  const lines = Math.max(checkExtent(fn, 'affectedLines', affectedLines), 0);
  checkFunction(fn, 'putc', putc);
  return sendCapability(fn, capability, lines, ({ id }, bytes) =>
    putBytes(native.tputs(id, bytes, lines), putc),
  );
}

/**
 * Moves the terminal's cursor immediately, using the shortest sequence. Pass -1, -1 as the old
 * position if it is unknown.
 */
export function mvcur(oldY: number, oldX: number, newY: number, newX: number): number {
  const fn = 'mvcur';
  const { curscr: screen, inline } = requireScreen(fn);
  const [rows, cols] = [native.getmaxy(screen.id), native.getmaxx(screen.id)];
  const onScreen = (name: string, y: number, x: number): boolean =>
    Math.min(checkInt(fn, `${name}Y`, y), checkInt(fn, `${name}X`, x)) >= 0 && y < rows && x < cols;
  const [knowsOld, fits] = [onScreen('old', oldY, oldX), onScreen('new', newY, newX)];
  if (!fits) return fail(fn, `(${newY}, ${newX}) is outside the screen`);
  if (inline) return fail(fn, 'only a refresh can move the cursor of an inline screen');
  const result = native.mvcur(knowsOld ? oldY : -1, knowsOld ? oldX : -1, newY, newX);
  return explain(fn, result, 'this terminal cannot move its cursor there');
}

/** Sends text to the terminal's printer, and returns the number of bytes sent. */
export function mcprint(text: string): number {
  const printable = checkString('mcprint', 'text', text).replace(/[^\P{Cc}\t\n\f\r]/gu, '?');
  const terminal = requireTerminal('mcprint');
  // Made here, since ncurses 6.5 crashes on some terminals' counted form.
  const bytes = toBytes(printable.toWellFormed());
  const counted = terminal.sequence('mc5p', bytes.length);
  const [on, off] = counted ? [counted, ''] : [terminal.sequence('mc5'), terminal.sequence('mc4')];
  if (!counted && !(on && off)) return fail('mcprint', 'this terminal has no printer');
  if (bytes === '') return fail('mcprint', 'there is no text');
  const sent = on + bytes + off;
  return terminal.write(sent) === OK
    ? sent.length
    : fail('mcprint', 'the terminal cannot be written to');
}
