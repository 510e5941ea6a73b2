import { checkObject } from '../../core/check.js';
import type { PairNumber } from '../../core/types.js';
import { pairsOf } from '../../screen/pairs/allocator.js';
import { requireScreen } from '../../screen/state.js';
import { checkColor, checkLink, colorsFor } from './hex-colors.js';
import type { Style } from './set-style.js';

const FN = 'rgbPair';

/**
 * Returns a colour pair for two RGB colours, and allocates the pair if necessary.
 *
 * The colours are exact on a terminal with 24-bit colour. Other terminals use the nearest colours
 * that they have. With only 8 or 16 colours, the foreground is changed if the text would be
 * invisible. The result is a number, so do not combine it with attributes by `|`.
 *
 * @param fg - The foreground as `'#rrggbb'` or `'#rgb'`, or `null` for the default colour.
 * @param bg - The background, in the same form.
 * @param options - An underline colour in the same form, and the address of a hyperlink. They need
 *   `useModernTerminal`.
 * @returns A pair number for `attr_set` or `color_set`. It is 0 if colour is off or no pair can be
 *   allocated.
 * @throws {TypeError} If a colour or the link is not a string or `null`.
 * @throws {RangeError} If a colour is a string in any other form, or the link is longer than 2,083
 *   characters when it is percent-encoded.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * attr_set(A_BOLD, rgbPair('#ff6347', null));
 * addstr('tomato on the default background');
 * ```
 */
export function rgbPair(
  fg: string | null,
  bg: string | null,
  options?: Pick<Style, 'underlineColor' | 'link'>,
): PairNumber {
  const [ink, paper] = [checkColor(FN, 'fg', fg), checkColor(FN, 'bg', bg)];
  const { underlineColor, link } = checkObject(FN, 'options', options ?? {});
  const underline = checkColor(FN, 'options.underlineColor', underlineColor ?? null);
  const address = checkLink(FN, 'options.link', link ?? null);
  const screen = requireScreen(FN);
  const colors = colorsFor(screen, ink, paper, underline, address);
  return (colors && pairsOf(screen).allocateToKeep(colors.fg, colors.bg, colors.decoration)) ?? 0;
}
