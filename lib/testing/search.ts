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

/**
 * Returns the first match. A pattern is matched against `textOf(rows)`. A string may also include
 * a row's trailing blanks, and go on where the row wraps.
 */
export function search(rows: TextRow[], what: string | RegExp): Match | undefined {
  const lines = linesOf(rows);
  const text = lines.join('').slice(0, -1);
  if (typeof what !== 'string') {
    // A copy, because a global pattern remembers where it stopped.
    const match = new RegExp(what).exec(text);
    return match ? matchAt(lines, match.index, match[0]) : undefined;
  }
  const unwrapped = rows.map((row) => (row.wraps ? row.text : `${row.text}\n`));
  const trimmed = what
    .split('\n')
    .map((line, index, all) => (index < all.length - 1 ? line.trimEnd() : line));
  const found: [lines: string[], index: number][] = [
    [lines, text.indexOf(trimmed.join('\n'))],
    [unwrapped, unwrapped.join('').replace(/\n$/, '').indexOf(what)],
  ];
  return found
    .flatMap(([searched, index]) => (index < 0 ? [] : [matchAt(searched, index, what)]))
    .sort((a, b) => a.y - b.y || a.offset - b.offset)[0];
}
