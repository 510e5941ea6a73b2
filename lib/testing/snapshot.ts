// A picture as text. Rows have no numbers, so that a diff shows only the rows that changed.
import * as attributes from '../curses/constants/attributes.js';
import {
  type PictureCell,
  type Color,
  lineOf,
  type CellStyle,
  type Picture,
  runsOf,
} from './picture.js';

const STYLES = {
  bold: attributes.A_BOLD,
  dim: attributes.A_DIM,
  italic: attributes.A_ITALIC,
  underline: attributes.A_UNDERLINE,
  undercurl: attributes.A_UNDERCURL,
  overline: attributes.A_OVERLINE,
  strikeout: attributes.A_STRIKEOUT,
  blink: attributes.A_BLINK,
  reverse: attributes.A_REVERSE,
  standout: attributes.A_STANDOUT,
  invisible: attributes.A_INVIS,
};
const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const COLOR_NAMES = [...HUES, ...HUES.map((hue) => `bright-${hue}`)];

const nameOf = (color: Color): string =>
  typeof color === 'string' ? color : (COLOR_NAMES[color] ?? `color-${color}`);

function wordsFor({ attrs, foreground, background }: CellStyle): string {
  const words = Object.entries(STYLES).flatMap(([name, bit]) => (attrs & bit ? [name] : []));
  if (foreground !== -1) words.push(nameOf(foreground));
  if (background !== -1) words.push(`on ${nameOf(background)}`);
  return words.join(' ');
}

/** For each style in the row, a line that points at its columns. */
function styleLines(row: PictureCell[]): string[] {
  const marks = new Map<string, string>();
  for (const run of runsOf(row)) {
    const words = wordsFor(run);
    if (words !== '')
      marks.set(words, (marks.get(words) ?? '').padEnd(run.x) + '^'.repeat(run.texts.length));
  }
  return Array.from(marks, ([words, carets]) => ` ${carets} ${words}`);
}

export const snapshotOf = (picture: Picture): string =>
  picture.flatMap((row) => [`|${lineOf(row)}`, ...styleLines(row)]).join('\n');
