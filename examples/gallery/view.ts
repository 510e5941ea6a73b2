import * as c from 'ncursesw';
import { drawModernPage } from './modern.js';
import { put } from './put.js';

export const ATTRIBUTES = [
  'A_BOLD',
  'A_DIM',
  'A_ITALIC',
  'A_UNDERLINE',
  'A_REVERSE',
  'A_STANDOUT',
  'A_BLINK',
  'A_INVIS',
  'A_PROTECT',
  'A_ALTCHARSET',
  'A_HORIZONTAL',
  'A_LEFT',
  'A_LOW',
  'A_RIGHT',
  'A_TOP',
  'A_VERTICAL',
] as const;

export interface Gallery {
  /** The row under the selection bar. */
  row: number;
  /** The attributes kept on top of the selected one. */
  mixed: c.attr_t;
  color: c.ColorNumber;
  colorIsBackground: boolean;
  labelStyle: number;
  labelsHidden: boolean;
  /** Whether the second page is showing. */
  modern: boolean;
  lastKey: string;
}

export const newGallery = (): Gallery => ({
  row: 0,
  mixed: c.A_NORMAL,
  color: 214,
  colorIsBackground: false,
  labelStyle: 0,
  labelsHidden: false,
  modern: false,
  lastKey: '',
});

export const GRID_WIDTH = 16;
const [TITLE_PAIR, SAMPLE_PAIR, YES_PAIR, FIRST_GRID_PAIR] = [1, 2, 3, 256];
const [LIST_TOP, LIST_WIDTH, GRID_LEFT] = [3, 27, 30];
const LABEL_STYLES = [c.A_REVERSE, c.A_BOLD | c.A_REVERSE | c.COLOR_PAIR(YES_PAIR), c.A_UNDERLINE];

export const colorCount = (): number => (c.has_colors() ? Math.min(c.COLORS, 256) : 0);
export const selectedAttribute = ({ row }: Gallery): c.attr_t => c[ATTRIBUTES[row] ?? 'A_NORMAL'];

/** Pairs above 255 where the terminal has them. */
const gridPair = (color: number): c.PairNumber =>
  color + (c.COLOR_PAIRS > 512 ? FIRST_GRID_PAIR : 8);

function isDark(color: number): boolean {
  if (color < 16) return [0, 1, 4, 5, 8, 12].includes(color);
  return color >= 232 ? color < 244 : (color - 16) % 36 < 18;
}

export function definePairs(): void {
  c.init_pair(TITLE_PAIR, c.COLOR_WHITE, c.COLOR_BLUE);
  c.init_pair(YES_PAIR, c.COLOR_GREEN, -1);
  for (let color = 0; color < colorCount(); color++) {
    c.init_pair(gridPair(color), isDark(color) ? c.COLOR_WHITE : c.COLOR_BLACK, color);
  }
}

function drawAttributes({ row, mixed }: Gallery): void {
  put(LIST_TOP - 1, 1, 'Attributes', c.A_BOLD);
  ATTRIBUTES.forEach((name, index) => {
    const y = LIST_TOP + index;
    const supported = (c.term_attrs() & c[name]) !== 0;
    put(y, 0, `${mixed & c[name] ? '+' : ' '}${name}`);
    put(
      y,
      14,
      supported ? 'yes' : 'no',
      supported ? c.A_NORMAL : c.A_DIM,
      supported ? YES_PAIR : 0,
    );
    put(y, 19, name === 'A_ALTCHARSET' ? 'lqwqqk' : 'sample', c[name]);
  });
  // The bar stops short of the sample, which keeps its own rendition.
  c.mvchgat(LIST_TOP + row, 0, LIST_WIDTH - 9, c.A_REVERSE, 0);
}

function drawColors({ color: chosen }: Gallery): void {
  const count = colorCount();
  put(
    LIST_TOP - 1,
    GRID_LEFT,
    count
      ? `Colours, in pairs ${gridPair(0)} to ${gridPair(count - 1)}`
      : 'This terminal has no colour',
    c.A_BOLD,
  );
  for (let color = 0; color < count; color++) {
    const [y, x] = [
      LIST_TOP + Math.floor(color / GRID_WIDTH),
      GRID_LEFT + 3 * (color % GRID_WIDTH),
    ];
    put(
      y,
      x,
      color === chosen ? '[*]' : color.toString(16).padStart(2, '0').padEnd(3),
      color === chosen ? c.A_BOLD : c.A_NORMAL,
      gridPair(color),
    );
  }
}

function bytesFor(attrs: c.attr_t): string {
  let spelled = '';
  c.vidputs(attrs, (byte) => (spelled += byte === 27 ? '\\e' : c.unctrl(byte)));
  // Curses now believes that those bytes were sent, so take its model back to normal.
  c.vidputs(c.A_NORMAL, () => undefined);
  return spelled || '(nothing)';
}

function drawSelection(gallery: Gallery): void {
  const { color, colorIsBackground, mixed } = gallery;
  c.init_pair(SAMPLE_PAIR, colorIsBackground ? -1 : color, colorIsBackground ? color : -1);
  const attrs = mixed | selectedAttribute(gallery);
  const y = LIST_TOP + ATTRIBUTES.length + 1;
  put(y, 1, 'Selection', c.A_BOLD);
  put(y, 12, 'The quick brown fox, héllo 世界', attrs, SAMPLE_PAIR);
  put(y + 1, 1, 'vidputs', c.A_BOLD);
  put(y + 1, 12, bytesFor(attrs | c.COLOR_PAIR(SAMPLE_PAIR)));
}

function drawLabels({ colorIsBackground, labelStyle, labelsHidden }: Gallery): void {
  if (labelsHidden) return;
  const labels = [
    'Mix',
    'Reset',
    colorIsBackground ? 'Ink' : 'Paper',
    'Random',
    'Labels',
    'Hide',
    'Beep',
    'Quit',
  ];
  labels.forEach((label, index) => c.slk_set(index + 1, `${index + 1} ${label}`, 0));
  c.slk_attrset(LABEL_STYLES[labelStyle % LABEL_STYLES.length] ?? c.A_REVERSE);
  c.slk_touch();
  c.slk_noutrefresh();
}

export function drawGallery(gallery: Gallery): void {
  c.erase();
  const title = ` ncursesw gallery: ${c.termname()}, ${c.curses_version()}`;
  put(0, 0, title.padEnd(c.COLS), c.has_colors() ? c.A_BOLD : c.A_REVERSE, TITLE_PAIR);
  if (gallery.modern) {
    drawModernPage(gallery.color, gallery.lastKey);
  } else {
    put(1, 1, 'Up/Down: attribute  Left/Right, PgUp/PgDn: colour  1-8: labels  Tab: page', c.A_DIM);
    drawAttributes(gallery);
    drawColors(gallery);
    drawSelection(gallery);
  }
  drawLabels(gallery);
  c.refresh();
}
