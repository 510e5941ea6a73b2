// Checks the colours and links that a theme gives, and finds what they come to on a terminal.
import { native } from '../../native/load.js';
import { rangeError, typeError } from '../../core/check.js';
import { COLOR_PAIRS } from '../../core/variables.js';
import { type Decoration, decorationOn } from '../../screen/pairs/decoration.js';
import type { ScreenState } from '../../screen/state.js';
import type { TerminalState } from '../../screen/terminal/terminal.js';
import { COLOR_BLACK, COLOR_WHITE } from '../../curses/constants/attributes.js';
import { encodeAddress, MAX_ADDRESS_LENGTH } from './address.js';
import { contrastingColor, DEFAULT } from './contrast.js';
import { ANSI_COLORS, levelsOfRgb, paletteColor } from './palette.js';
import { colorFor, colorSupportOf } from './rgb.js';

export const NO_COLOR = -1;
const BRIGHT = 8;
const MAX_PARSED = 1024;

/** A theme asks for the same few colours for every span of text. */
const parsed = new Map<string, number>();

/** Returns 0xRRGGBB, or `NO_COLOR` for `null`. */
export const checkColor = (fn: string, param: string, color: string | null): number =>
  color === null ? NO_COLOR : (parsed.get(color) ?? parseColor(fn, param, color));

function parseColor(fn: string, param: string, color: string): number {
  const allowed = "'#rrggbb', '#rgb' or null";
  if (typeof color !== 'string') throw typeError(fn, param, allowed, color);
  if (!/^#(?:[\da-f]{3}){1,2}$/i.test(color)) throw rangeError(fn, param, allowed, color);
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  const value = parseInt(digits.slice(1), 16);
  if (parsed.size >= MAX_PARSED) parsed.clear();
  parsed.set(color, value);
  return value;
}

/** Returns the address as it is sent, or an empty string for `null`. */
export function checkLink(fn: string, param: string, link: string | null): string {
  if (link === null) return '';
  if (typeof link !== 'string') throw typeError(fn, param, 'a string or null', link);
  const address = encodeAddress(link);
  if (address.length <= MAX_ADDRESS_LENGTH) return address;
  const allowed = `at most ${MAX_ADDRESS_LENGTH} when percent-encoded`;
  throw rangeError(fn, `the length of ${param}`, allowed, address.length);
}

const isWhite = (color: number): boolean => color % BRIGHT === COLOR_WHITE;

/** Returns a foreground that shows on `bg` in a small palette, whose defaults may be any colours. */
function visibleOn(fg: number, bg: number, ink: number, paper: number): number {
  if (bg === DEFAULT) return fg === COLOR_BLACK ? DEFAULT : fg;
  if (fg === DEFAULT) return isWhite(bg) ? COLOR_BLACK : bg === COLOR_BLACK ? COLOR_WHITE : fg;
  if (fg !== bg && !(isWhite(fg) && isWhite(bg))) return fg;
  const taken = bg === BRIGHT ? COLOR_BLACK : bg % BRIGHT;
  const wanted = ink === NO_COLOR ? paletteColor(fg) : levelsOfRgb(ink);
  return contrastingColor(
    wanted,
    paper === NO_COLOR ? paletteColor(bg) : levelsOfRgb(paper),
    taken,
  );
}

const numberOf = (terminal: TerminalState, rgb: number, otherwise: number): number =>
  rgb === NO_COLOR ? otherwise : colorFor(terminal, rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);

export interface PairColors {
  fg: number;
  bg: number;
  decoration: Decoration | undefined;
}

/** It takes what the two checks return, and returns `undefined` if colour is off. */
export function colorsFor(
  screen: ScreenState,
  ink: number,
  paper: number,
  underline: number,
  address: string,
): PairColors | undefined {
  const { terminal } = screen.setup;
  const defaults = COLOR_PAIRS > 0 && !terminal.features.noColor && native.extended_pair_content(0);
  if (!defaults) return undefined;
  const nearest = numberOf(terminal, ink, defaults[0]);
  const bg = numberOf(terminal, paper, defaults[1]);
  const { isDirect, paletteSize } = colorSupportOf(terminal);
  const isSmall = !isDirect && paletteSize <= ANSI_COLORS;
  return {
    fg: isSmall ? visibleOn(nearest, bg, ink, paper) : nearest,
    bg,
    decoration: decorationOn(screen, numberOf(terminal, underline, DEFAULT), address),
  };
}
