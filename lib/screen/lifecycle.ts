// Opening and closing the screen.
import { CursesError } from '../native/curses-error.js';
import { native, requireNoScreenInOtherCopy } from '../native/load.js';
import { toBytes } from '../core/bytes.js';
import { describe, withinSizeLimits } from '../core/check.js';
import { creationError, type WINDOW } from '../core/handle.js';
import { IN_CALLBACK } from '../core/reasons.js';
import { fail, OK } from '../core/status.js';
import { COLS, setWindowVariables, readVariables } from '../core/variables.js';
import type { Connection } from './connection.js';
import { withDerivedEntry } from './terminal/derived-entry.js';
import { placeInline } from './inline.js';
import { startPainter } from './output/start.js';
import { probe } from './probe.js';
import { beginOwning, leave, Reason } from './handover/owner.js';
import { watchProcess } from './handover/signals.js';
import { liveScreen, perScreen, ScreenState, setLiveScreen, WindowState } from './state.js';
import { pauseReadline, releaseStdin, watchStdin } from './input/stdin.js';
import {
  UNMEASURED,
  withSizePolicy,
  setCurrentTerminal,
  sizePolicy,
  TerminalState,
} from './terminal/terminal.js';

export type RowRequest =
  | { kind: 'labels'; format: number }
  | { kind: 'line'; line: number; init: (win: WINDOW, cols: number) => unknown };

/** What the next screen is asked for. ncurses is told only once nothing can fail any more. */
export const nextScreen: {
  requests: RowRequest[];
  filtered: boolean;
  /** Replaces the process's own terminal for `initscr`. */
  connection?: Connection | undefined;
} = { requests: [], filtered: false };

const MAX_REQUESTS = 5;

export function requestRows(fn: string, request: RowRequest): number {
  if (nextScreen.requests.length >= MAX_REQUESTS) {
    return fail(fn, `ripped-off lines and soft labels have ${MAX_REQUESTS} places between them`);
  }
  nextScreen.requests.push(request);
  return OK;
}

const rowsOf = (request: RowRequest): number =>
  request.kind === 'labels' && request.format === 3 ? 2 : 1;

export function openScreen(fn: string, connection: Connection): ScreenState {
  const policy = { ...(connection.sizePolicy ?? sizePolicy) };
  const {
    type,
    facts,
    rows: allRows,
    cols,
    hasHardwareLabels,
    features,
    derived,
    inline,
    realColors,
  } = probe(fn, connection, policy);
  const filtered = nextScreen.filtered && !inline;
  const rows = filtered ? 1 : allRows;
  // ncurses cannot drive hardware labels, and trying leaves slk_init failing permanently.
  const requests = nextScreen.requests.filter(({ kind }) => kind === 'line' || !hasHardwareLabels);
  const reservedRows = requests.reduce((sum, request) => sum + rowsOf(request), 0);
  if (rows < 1 || cols < 1) {
    throw creationError(
      fn,
      `the entry for TERM=${describe(type)} gives no size. Leave use_env on, or call use_tioctl(true)`,
    );
  }
  if (!withinSizeLimits(rows, cols)) {
    throw creationError(
      fn,
      `a screen of ${rows} × ${cols} is past the limits. Check LINES and COLUMNS in the environment`,
    );
  }
  if (rows <= reservedRows) {
    throw creationError(
      fn,
      `soft labels and ripped-off lines leave no row for stdscr. Make the ${inline ? 'screen' : 'terminal'} taller`,
    );
  }

  requireNoScreenInOtherCopy();
  native.useLocale();
  // Before the tty's modes are saved as the shell's.
  watchStdin(connection.inputFd, () => liveScreen?.events.emit('wake'));
  pauseReadline();
  const captures = [inline, realColors, connection.nonBlocking, features.beginUpdate].some(Boolean);
  const failure = native.connectScreen(connection.outputFd, connection.inputFd, captures);
  if (failure !== null) {
    releaseStdin();
    throw creationError(
      fn,
      `the descriptors cannot be used (${failure}). Pass one open for writing and one for reading`,
    );
  }
  nextScreen.requests = [];
  // First, because ncurses fixes this for the next screen at the first request for a row.
  (filtered ? native.filter : native.nofilter)();
  let labelCount = 0;
  for (const request of requests) {
    if (request.kind === 'line') native.ripoffline(request.line);
    else if (native.slk_init(request.format) === 0) labelCount = request.format < 2 ? 8 : 12;
  }
  if (realColors) native.useColorMarkers(...realColors);
  const id = withDerivedEntry(derived, () =>
    withSizePolicy(inline ? UNMEASURED : policy, () => native.openScreen(toBytes(type))),
  );
  if (id === 0) {
    releaseStdin();
    throw creationError(fn, 'ncurses could not allocate the screen');
  }

  const terminal = new TerminalState(
    native.screenTerminal(),
    connection.outputFd,
    true,
    features,
    derived,
  );
  if (inline) native.useInlineRows(connection.inline?.keepFrame === true);
  native.setUpdateMarkers(features.beginUpdate, features.endUpdate);
  const screen = new ScreenState({
    id,
    terminal,
    facts,
    hasMarkers: realColors !== undefined,
    reservedRows,
    labelCount,
    filtered,
    isInPipeline: connection.isInPipeline === true,
    sizePolicy: policy,
    close: closeScreen,
  });
  screen.inline = inline;
  startPainter(screen, connection);
  const ripped = native
    .takeRippedWindows()
    .map((line) => new WindowState(line, screen, null, 'a ripped-off line'));
  setLiveScreen(screen);
  setCurrentTerminal(terminal);
  setWindowVariables([screen.stdscr.handle, screen.curscr.handle, screen.newscr.handle]);
  readVariables();
  beginOwning(screen);
  watchProcess(screen);
  connection.onOpen?.(screen);
  placeInline(screen);

  const lines = requests.filter((request) => request.kind === 'line');
  ripped.forEach((win, index) => lines[index]?.init(win.handle, COLS));
  return screen;
}

/** Aborted just before the screen closes. */
export const abortStateOf = perScreen((): { controller?: AbortController } => ({}));

/** Ends the screen and frees everything under it, children first. */
function closeScreen(screen: ScreenState): void {
  if (screen.callbackDepth > 0)
    throw new CursesError('ERR_CURSES_IN_USE', `delscreen: ${IN_CALLBACK}.`);
  abortStateOf(screen).controller?.abort();
  // One of the signal's listeners may have closed it.
  if (screen.id === 0) return;
  leave(screen, Reason.ENDWIN);
  screen.input.buffer.handOn();
  for (const close of screen.cleanups.splice(0).reverse()) close();
  for (const win of [...screen.windows.values()].reverse()) {
    if (win.role === undefined || win.role === 'a ripped-off line') native.delwin(win.id);
    win.markDeleted();
  }
  native.closeScreen();
  releaseStdin();
  screen.markDeleted();
  screen.setup.terminal.forget();
  setLiveScreen(undefined);
  setWindowVariables();
  readVariables();
  screen.events.emit('wake');
}
