// Draws some columns of the first line of a program's output.
import type { WindowState } from '../../screen/state.js';
import { ClippedRow } from '../text/row.js';
import { AnsiLine } from './line.js';
import { Token } from './parser.js';
import { StyledRendition } from './rendition.js';
import type { StyledParser } from './styled-parser.js';

/** Anything but text and styles may move the cursor back. */
const MAY_MOVE_BACK = /[\b\r]|\x1b(?!\[[\d:;]*m)/;

export function addClipped(
  win: WindowState,
  parser: StyledParser,
  from: number,
  columns: number,
): void {
  const row = new ClippedRow(win, from, columns);
  const rendition = new StyledRendition(win);
  const line = new AnsiLine({
    draw({ x, width, text, style }) {
      if (!row.shows(x, x + width)) return;
      rendition.use(style);
      row.draw(x, text);
    },
    erase(start, end, style) {
      rendition.useForErasing(style);
      row.erase(start, end);
    },
    endRow: () => false,
  });
  let movesBack: boolean | undefined;
  for (let token; (token = parser.next()) !== Token.END && line.apply(token, parser, parser.style);)
    // The rest of a very long line need not be read.
    if (line.column > row.to && !(movesBack ??= MAY_MOVE_BACK.test(parser.rest))) break;
  row.moveAfter(line.end);
  rendition.restore();
}
