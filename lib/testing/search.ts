// Finds text in the rows of a screen.

/** A row as text. */
export interface TextRow {
  /** With its trailing blanks. */
  text: string;
  /** Whether the text goes on in the next row. */
  wraps: boolean;
}

export interface Match {
  y: number;
  /** In the row's text, which is not the column after a wide character. */
  offset: number;
  text: string;
}

const linesOf = (rows: TextRow[]): string[] => rows.map(({ text }) => `${text.trimEnd()}\n`);

/** A line for each row, without trailing blanks. */
export const textOf = (rows: TextRow[]): string => linesOf(rows).join('').slice(0, -1);

function matchAt(lines: string[], index: number, text: string): Match {
  let offset = index;
  for (const [y, { length }] of lines.entries()) {
    if (offset < length) return { y, offset, text };
    offset -= length;
  }
  return { y: lines.length - 1, offset: 0, text };
}

/** Finds a string that has a line for each of several rows. Blanks before a newline are ignored. */
function searchRows(rows: TextRow[], what: string): Match | undefined {
  const [first = '', ...middle] = what.split('\n').map((line) => line.trimEnd());
  if (middle.pop() === undefined) return undefined;
  const last = what.slice(what.lastIndexOf('\n') + 1);
  const lines = rows.map(({ text }) => text.trimEnd());
  const y = lines.findIndex(
    (line, top) =>
      line.endsWith(first) &&
      middle.every((wanted, n) => lines[top + 1 + n] === wanted) &&
      rows[top + 1 + middle.length]?.text.startsWith(last),
  );
  return y < 0 ? undefined : { y, offset: (lines[y]?.length ?? 0) - first.length, text: what };
}

/** Finds a string in the text as it was printed, before the terminal wrapped it. */
function searchUnwrapped(rows: TextRow[], what: string): Match | undefined {
  const lines = rows.map((row) => (row.wraps ? row.text : `${row.text}\n`));
  const index = lines.join('').replace(/\n$/, '').indexOf(what);
  return index < 0 ? undefined : matchAt(lines, index, what);
}

/**
 * Returns the first match. A pattern is matched against `textOf(rows)`. A string may also include
 * a row's trailing blanks, and go on where the row wraps.
 */
export function search(rows: TextRow[], what: string | RegExp): Match | undefined {
  if (typeof what === 'string')
    return [searchRows(rows, what), searchUnwrapped(rows, what)]
      .filter((match) => match !== undefined)
      .sort((a, b) => a.y - b.y || a.offset - b.offset)[0];
  // A copy, because a global pattern remembers where it stopped.
  const match = new RegExp(what).exec(textOf(rows));
  return match ? matchAt(linesOf(rows), match.index, match[0]) : undefined;
}
