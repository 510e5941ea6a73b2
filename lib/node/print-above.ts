// Prints what the program logs above its inline screen.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { OK } from '../core/status.js';
import { updateScreen } from '../text/update.js';
import { MAX_INLINE_ROWS, WRAP_OFF, WRAP_ON } from '../screen/terminal/inline-entry.js';
import { terminalSize } from '../screen/inline.js';
import { runUpdateAlone } from '../screen/update.js';
import type { InlineState, ScreenState } from '../screen/state.js';

const PLAIN = '\x1b[m';
/** Styles, erasing in the line, and links. */
const TAKES_NO_ROOM = /\x1b\[[\d:;]*[mK]|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)|\x07|\r$/g;
const WIDEST_TAB = '\xff'.repeat(8);

/** Returns the rows that a line takes on every terminal, or `NaN` if terminals may differ. */
function rowsOf(line: Bytes, cols: number): number {
  const text = line.replace(TAKES_NO_ROOM, '').replaceAll('\t', WIDEST_TAB);
  if (/[^\r -\xff]/.test(text)) return NaN;
  if (text.includes('\r')) return text.split('\r').every(({ length }) => length <= cols) ? 1 : NaN;
  // No character takes more columns than it has bytes, and one that is not ASCII may take none.
  const [most, least] = [text, text.replace(/[^ -~]/g, '')].map(({ length }) =>
    Math.max(Math.ceil(length / cols), 1),
  );
  return most === least ? (most ?? NaN) : NaN;
}

function print(screen: ScreenState, inline: InlineState, bytes: Bytes): number {
  const { terminal } = screen.setup;
  const [ttyRows, cols] = terminalSize(screen);
  const room = Math.min(ttyRows - native.getmaxy(screen.curscr.id), MAX_INLINE_ROWS);
  // A line that has no newline yet is printed again with its continuation.
  const { text: start = '', rows: reused = 0 } = inline.openLine ?? {};
  const lines = (start + bytes).split('\n');
  const last = lines.at(-1) ?? '';
  if (last === '') lines.pop();
  const lastRows = rowsOf(last, cols);
  inline.openLine =
    last !== '' && lastRows <= room
      ? { text: last.slice(Math.max(last.lastIndexOf('\r'), 0)), rows: lastRows }
      : undefined;
  inline.top = undefined;

  // Inserting rows cannot flicker, but needs their exact number and room for them on the terminal.
  const total =
    lines.length > room ? NaN : lines.reduce((sum, line) => sum + rowsOf(line, cols), 0);
  const [drawnRows] = native.inlineExtent();
  const inserts =
    total >= reused && total + drawnRows <= ttyRows && total <= room && inline.insertsRows;
  const text = `${WRAP_ON}${PLAIN}${lines.join('\r\n')}${PLAIN}\r\n${WRAP_OFF}`;
  if (!inserts) terminal.write(terminal.features.beginUpdate);
  native.printAboveInlineRows(text, reused, inserts ? total - reused : -1);
  return inserts ? OK : updateScreen();
}

export function printAbove(screen: ScreenState, inline: InlineState, bytes: Bytes): void {
  runUpdateAlone(screen, () => print(screen, inline, bytes));
}
