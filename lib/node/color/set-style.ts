import { native } from '../../native/load.js';
import { checkMask, checkObject } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import type { attr_t } from '../../core/types.js';
import { A_UNDERCURL, A_UNDERLINE } from '../../curses/constants/attributes.js';
import { pairsOf } from '../../screen/pairs/allocator.js';
import { checkWindow } from '../../screen/state.js';
import { checkColor, checkLink, colorsFor, NO_COLOR } from './hex-colors.js';

const FN = 'setStyle';

/** How text is drawn. A colour is `'#rrggbb'` or `'#rgb'`, and is the terminal's own by default. */
export interface Style {
  /** `A_` constants combined with `|`. */
  attrs?: attr_t | undefined;
  fg?: string | null | undefined;
  bg?: string | null | undefined;
  /** The colour of `A_UNDERLINE` and `A_UNDERCURL`. By default it is that of the text. */
  underlineColor?: string | null | undefined;
  /** The address of a hyperlink. */
  link?: string | null | undefined;
}

/**
 * Sets how `win` draws from now on, from a plain object. What the style leaves out is reset.
 *
 * Colours are as for `rgbPair`, and a terminal draws without whatever it lacks. A curl becomes a
 * plain underline there. A style needs no pair number, so it can be a constant that is made before
 * the screen opens.
 *
 * @param win - The window.
 * @param style - The attributes, the colours and the link.
 * @returns `OK`.
 * @throws {TypeError} If an argument or a field has the wrong type.
 * @throws {RangeError} If a colour is a string in another form, or the link is longer than 2,083
 *   characters when it is percent-encoded.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 * @example
 * ```ts
 * setStyle(win, { attrs: A_UNDERCURL, fg: '#a6e3a1', underlineColor: '#f38ba8' });
 * waddstr(win, 'misspeled');
 * ```
 */
export function setStyle(win: WINDOW, style: Style): number {
  const state = checkWindow(FN, win);
  const { attrs = 0, fg, bg, underlineColor, link } = checkObject(FN, 'style', style);
  const mask = checkMask(FN, 'style.attrs', attrs);
  const ink = checkColor(FN, 'style.fg', fg ?? null);
  const paper = checkColor(FN, 'style.bg', bg ?? null);
  const underline = checkColor(FN, 'style.underlineColor', underlineColor ?? null);
  const address = checkLink(FN, 'style.link', link ?? null);
  const isPlain =
    ink === NO_COLOR && paper === NO_COLOR && underline === NO_COLOR && address === '';
  const colors = isPlain ? undefined : colorsFor(state.screen, ink, paper, underline, address);
  const pair =
    colors && pairsOf(state.screen).allocateForText(colors.fg, colors.bg, colors.decoration);
  const lacksCurl = (mask & A_UNDERCURL) !== 0 && !state.screen.setup.terminal.features.undercurl;
  return native.wattr_set(
    state.id,
    lacksCurl ? (mask & ~A_UNDERCURL) | A_UNDERLINE : mask,
    pair ?? 0,
  );
}
