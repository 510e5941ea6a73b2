import * as c from 'ncursesw';

const clamp = (value: number, max: number): number => Math.max(Math.min(value, max), 0);

/** Coloured lines that scroll both ways, in the rows above the status line. */
export class Pane {
  top = 0;
  left = 0;

  constructor(readonly lines: string[]) {}

  static get rows(): number {
    return Math.max(c.LINES - 1, 1);
  }

  scroll(rows: number, columns = 0): void {
    this.top = clamp(this.top + rows, this.lines.length - Pane.rows);
    this.left = Math.max(this.left + columns, 0);
  }

  reveal(index: number): void {
    this.top = clamp(Math.max(this.top, index - Pane.rows + 1), index);
  }

  draw(x: number, columns: number): void {
    this.scroll(0);
    this.lines.slice(this.top, this.top + Pane.rows).forEach((line, y) => {
      if (c.move(y, x) === c.OK) c.addAnsi(c.stdscr, line, { from: this.left, columns });
    });
  }
}
