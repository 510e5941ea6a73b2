import { native } from '../../native/load.js';
import { rangeError, typeError } from '../../core/check.js';
import type { PairNumber } from '../../core/types.js';
import { COLOR_PAIRS } from '../../core/variables.js';
import { pairsOf } from '../../screen/pairs/allocator.js';
import { requireScreen } from '../../screen/state.js';
import { COLOR_BLACK, COLOR_WHITE } from '../../curses/constants/attributes.js';
import { contrastingColor, DEFAULT } from './contrast.js';
import { ANSI_COLORS, paletteColor, type Rgb } from './palette.js';
import { colorFor, colorSupportOf } from './rgb.js';

const FN = 'rgbPair';
const BRIGHT = 8;

function checkColor(param: string, color: string | null): Rgb | undefined {
  if (color === null) return undefined;
  const allowed = "'#rrggbb', '#rgb' or null";
  if (typeof color !== 'string') throw typeError(FN, param, allowed, color);
  if (!/^#(?:[\da-f]{3}){1,2}$/i.test(color)) throw rangeError(FN, param, allowed, color);
  const value = parseInt(color.slice(1).replace(/^(.)(.)(.)$/, '$1$1$2$2$3$3'), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

const isWhite = (color: number): boolean => color % BRIGHT === COLOR_WHITE;

/** Returns a foreground that shows on `bg` in a small palette, whose defaults may be any colours. */
function visibleOn(
  fg: number,
  bg: number,
  fgLevels: Rgb | undefined,
  bgLevels: Rgb | undefined,
): number {
  if (bg === DEFAULT) return fg === COLOR_BLACK ? DEFAULT : fg;
  if (fg === DEFAULT) return isWhite(bg) ? COLOR_BLACK : bg === COLOR_BLACK ? COLOR_WHITE : fg;
  if (fg !== bg && !(isWhite(fg) && isWhite(bg))) return fg;
  const taken = bg === BRIGHT ? COLOR_BLACK : bg % BRIGHT;
  return contrastingColor(fgLevels ?? paletteColor(fg), bgLevels ?? paletteColor(bg), taken);
}

/**
 * Returns a colour pair for two RGB colours, and allocates the pair if necessary.
 *
 * The colours are exact on a terminal with 24-bit colour. Other terminals use the nearest colours
 * that they have. With only 8 or 16 colours, the foreground is changed if the text would be
 * invisible.
 *
 * @param fg - The foreground as `'#rrggbb'` or `'#rgb'`, or `null` for the default colour.
 * @param bg - The background, in the same form.
 * @returns A pair number for `attr_set` or `color_set`. It is 0 if colour is off or no pair can be
 *   allocated.
 * @throws {TypeError} If a colour is not a string or `null`.
 * @throws {RangeError} If a colour is a string in any other form.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * attr_set(A_BOLD, rgbPair('#ff6347', null));
 * addstr('tomato on the default background');
 * ```
 */
export function rgbPair(fg: string | null, bg: string | null): PairNumber {
  const levels = [checkColor('fg', fg), checkColor('bg', bg)] as const;
  const screen = requireScreen(FN);
  const { terminal } = screen.setup;
  const defaults = COLOR_PAIRS > 0 && !terminal.features.noColor && native.extended_pair_content(0);
  if (!defaults) return 0;
  const [nearest, background] = ([0, 1] as const).map((side) => {
    const color = levels[side];
    return color ? colorFor(terminal, ...color) : defaults[side];
  }) as [number, number];
  const { isDirect, paletteSize } = colorSupportOf(terminal);
  const isSmall = !isDirect && paletteSize <= ANSI_COLORS;
  const foreground = isSmall ? visibleOn(nearest, background, ...levels) : nearest;
  return pairsOf(screen).allocate(foreground, background) ?? 0;
}
