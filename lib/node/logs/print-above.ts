// Prints what the program logs above its inline screen.
import { native } from '../../native/load.js';
import { toBytes } from '../../core/bytes.js';
import { OK } from '../../core/status.js';
import { updateScreen } from '../../text/update.js';
import { hasTerminal } from '../../screen/handover/phase.js';
import { forgetInlinePlace, terminalSize } from '../../screen/inline.js';
import { perScreen, type ScreenState } from '../../screen/state.js';
import { MAX_INLINE_ROWS } from '../../screen/terminal/inline-entry.js';
import { runUpdateAlone } from '../../screen/update.js';
import type { AnsiParser } from '../ansi/parser.js';
import { LogRows } from './log-rows.js';

const logsOf = perScreen((screen) => {
  const rows = new LogRows();
  screen.events.on('leave', () => rows.forget());
  screen.events.on('resize', () => {
    fitRows(screen, rows);
    afterChange(screen, rows);
  });
  return { rows, isMoveDue: false };
});

/** Returns how many rows of the terminal the screen leaves for logs. */
function fitRows(screen: ScreenState, rows: LogRows): number {
  const [ttyRows, columns] = terminalSize(screen);
  const height = Math.max(native.getmaxy(screen.curscr.id), native.inlineExtent()[0]);
  const room = Math.max(Math.min(ttyRows - height, MAX_INLINE_ROWS), 0);
  rows.fit(room, columns);
  return room;
}

/** The screen is erased and drawn again, and one update covers both. */
function redrawAround(screen: ScreenState, erase: () => void): number {
  const { terminal } = screen.setup;
  terminal.write(terminal.features.beginUpdate);
  erase();
  const result = updateScreen();
  // The update has ended it already, unless it was put off.
  if (native.isUpdateDue()) terminal.write(terminal.features.endUpdate);
  return result;
}

/** Moves the screen up over the rows that a spinner, for example, has left blank. */
function moveUp(screen: ScreenState): void {
  const logs = logsOf(screen);
  logs.isMoveDue = false;
  if (!hasTerminal(screen) || logs.rows.spareRows === 0) return;
  runUpdateAlone(screen, () =>
    redrawAround(screen, () => {
      native.eraseInlineRows(logs.rows.spareRows);
      logs.rows.dropSpareRows();
      afterChange(screen, logs.rows);
    }),
  );
}

function afterChange(screen: ScreenState, rows: LogRows): void {
  forgetInlinePlace(screen);
  native.setShellCursor(...rows.cursor);
}

function print(screen: ScreenState, parser: AnsiParser): number {
  const logs = logsOf(screen);
  const room = fitRows(screen, logs.rows);
  const { text, requests, up, added } = logs.rows.rewrite(parser, screen.modes.hidesCursor);
  // Not at once, because a spinner erases its row in one write and fills it again in the next.
  if (logs.rows.spareRows > 0 && !logs.isMoveDue) {
    logs.isMoveDue = true;
    process.nextTick(moveUp, screen);
  }
  if (text === '') {
    if (up > 0) afterChange(screen, logs.rows);
    return screen.setup.terminal.write(toBytes(requests));
  }
  const send = (inserted: number): void => {
    native.printAboveInlineRows(toBytes(text), up, inserted);
    afterChange(screen, logs.rows);
  };
  // Inserting rows cannot flicker, but needs their exact number and room for them on the terminal.
  const inserts = added === 0 || (screen.inline?.insertsRows === true && up + added <= room);
  if (!inserts) return redrawAround(screen, () => send(-1));
  send(added);
  return OK;
}

export function printAbove(screen: ScreenState, parser: AnsiParser): void {
  runUpdateAlone(screen, () => print(screen, parser));
}
