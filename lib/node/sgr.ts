// Applies the parameters of an SGR escape sequence to a style.
import { TerminalState } from '../core/terminal.js';
import { COLORS } from '../core/variables.js';
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_UNDERLINE,
} from '../curses/constants/attributes.js';
import { paletteColor } from './palette.js';
import { colorFor, paletteSize } from './rgb.js';

/** A colour that is `undefined` is the one that the text started with. */
export interface Style {
  attrs: number;
  fg?: number | undefined;
  bg?: number | undefined;
}

const TURNS_ON: Record<number, number> = {
  1: A_BOLD,
  2: A_DIM,
  3: A_ITALIC,
  4: A_UNDERLINE,
  5: A_BLINK,
  6: A_BLINK,
  7: A_REVERSE,
  8: A_INVIS,
  21: A_UNDERLINE,
};
const TURNS_OFF: Record<number, number> = {
  22: A_BOLD | A_DIM,
  23: A_ITALIC,
  24: A_UNDERLINE,
  25: A_BLINK,
  27: A_REVERSE,
  28: A_INVIS,
};
const [EXTENDED_FG, EXTENDED_BG, EXTENDED_UNDERLINE] = [38, 48, 58];
const [INDEXED, DIRECT] = [5, 2];

function indexedColor(terminal: TerminalState, index: number): number {
  const size = paletteSize(terminal);
  if (index < size) return index;
  return index < 16 && COLORS <= 8 ? index - 8 : colorFor(terminal, paletteColor(index));
}

/** Takes `5;index` or `2;r;g;b` from the front of `values`. */
function takeColor(terminal: TerminalState, values: number[]): number | undefined {
  const kind = values.shift();
  const [first = 0, g = 0, b = 0] = values
    .splice(0, kind === DIRECT ? 3 : 1)
    .map((level) => Math.min(level, 255));
  if (kind === INDEXED) return indexedColor(terminal, first);
  return kind === DIRECT ? colorFor(terminal, [first, g, b]) : undefined;
}

/** Rewrites the colon forms (`38:2::r:g:b`, `4:3`) as the semicolon ones. */
function valuesOf(parameter: string): number[] {
  const [code = 0, ...parts] = parameter.split(':').map(Number);
  if (![EXTENDED_FG, EXTENDED_BG, EXTENDED_UNDERLINE].includes(code))
    return [code === 4 && parts[0] === 0 ? 24 : code];
  return parts[0] === DIRECT && parts.length > 4
    ? [code, DIRECT, ...parts.slice(2, 5)]
    : [code, ...parts];
}

export function applySgr(
  terminal: TerminalState,
  start: Style,
  base: Style,
  parameters: string,
): Style {
  let style = { ...start };
  const values = parameters.split(';').flatMap(valuesOf);
  for (let code = values.shift(); code !== undefined; code = values.shift()) {
    const [group, digit] = [Math.floor(code / 10), code % 10];
    const layer = group === 3 || group === 9 ? 'fg' : 'bg';
    if (code === 0) style = { ...base };
    else if (code === EXTENDED_UNDERLINE) takeColor(terminal, values);
    else if (code === EXTENDED_FG || code === EXTENDED_BG)
      style[layer] = takeColor(terminal, values);
    else if (group === 3 || group === 4) style[layer] = digit === 9 ? undefined : digit;
    else if ((group === 9 || group === 10) && digit < 8)
      style[layer] = indexedColor(terminal, digit + 8);
    else style.attrs = (style.attrs | (TURNS_ON[code] ?? 0)) & ~(TURNS_OFF[code] ?? 0);
  }
  return style;
}
