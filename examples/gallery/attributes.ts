// The table of C's attributes, with the bytes that the terminal is sent for each.
import * as c from 'ncursesw';
import { type Area, card, print, type Span, splitColumns } from './layout.js';
import { grey, palette } from './theme.js';

const NAMES = [
  'A_BOLD',
  'A_DIM',
  'A_ITALIC',
  'A_UNDERLINE',
  'A_REVERSE',
  'A_STANDOUT',
  'A_BLINK',
  'A_INVIS',
  'A_STRIKEOUT',
  'A_OVERLINE',
  'A_UNDERCURL',
  'A_ALTCHARSET',
  'A_PROTECT',
  'A_LEFT',
  'A_RIGHT',
] as const;
const TABLE_COLS = 34;

let selected = 0;
/** The attributes that are kept on top of the selected one. */
let kept = c.A_NORMAL;
const selectedMask = (): c.attr_t => c[NAMES[selected] ?? 'A_NORMAL'];

export function changeAttributes(key: string): void {
  if (key === 'up') selected = (selected + NAMES.length - 1) % NAMES.length;
  if (key === 'down') selected = (selected + 1) % NAMES.length;
  if (key === 'space') kept ^= selectedMask();
}

function bytesFor(attrs: c.attr_t): string {
  let spelled = '';
  c.vidputs(attrs, (byte) => (spelled += byte === 27 ? '\\e' : c.unctrl(byte)));
  // Curses now believes that those bytes were sent, so take its model back to normal.
  c.vidputs(c.A_NORMAL, () => undefined);
  return spelled || '(nothing)';
}

function drawTable(area: Area): void {
  const first = Math.max(selected - area.rows + 1, 0);
  NAMES.forEach((name, index) => {
    const bar = index === selected ? { attrs: c.A_REVERSE, fg: palette.accent } : {};
    const support: Span =
      c.term_attrs() & c[name] ? [' yes  ', { fg: palette.green }] : [' no   ', grey('muted')];
    const label = `${kept & c[name] ? '+' : ' '}${name.padEnd(13)}`;
    const sample = name === 'A_ALTCHARSET' ? 'lqwqqk' : 'sample';
    print(area, index - first, 0, [label, bar], support, [sample, { attrs: c[name] }]);
  });
}

export function drawAttributes(area: Area): void {
  const [left, right] = splitColumns(area, Math.min(TABLE_COLS, area.cols));
  drawTable(card(left, 'Attributes', NAMES.length));
  const details = card(right, 'Selection', NAMES.length);
  const attrs = kept | selectedMask();
  print(details, 0, 0, ['The quick brown fox', { attrs }]);
  print(details, 2, 0, ['vidputs sends', grey('muted')]);
  print(details, 3, 0, [bytesFor(attrs), { fg: palette.blue }]);
  print(details, details.rows - 2, 0, ['↑ ↓    choose', grey('muted')]);
  print(details, details.rows - 1, 0, ['space  keep', grey('muted')]);
}
