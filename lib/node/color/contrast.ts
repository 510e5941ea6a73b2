// Keeps text readable when a small palette maps both of its colours to the same number.
import { COLOR_BLACK, COLOR_WHITE } from '../../curses/constants/attributes.js';
import { nearestAnsi, paletteColor, type Rgb } from './palette.js';

export const DEFAULT = -1;
/** Colours with no level further apart than this were not readable on each other to begin with. */
const MAX_ALIKE_GAP = 24;
/** A colour with no level above this may be meant for a light background. */
const MAX_DARK_LEVEL = 64;

export const brightness = ([r, g, b]: Rgb): number => 3 * r + 6 * g + b;

/** A colour other than `taken`: the hue of `wanted` if that is free, or else black or white. */
export function contrastingColor(wanted: Rgb, other: Rgb, taken: number): number {
  const most = Math.max(...wanted, 1);
  const brightened = wanted.map((level) => (level * 255) / most) as Rgb;
  // Brightening would give a hue to a dark grey that has only a trace of one.
  const hue = Math.min(...wanted) > most / 2 ? COLOR_WHITE : nearestAnsi(...brightened, 8);
  if (hue !== taken) return hue;
  if (taken === COLOR_BLACK) return COLOR_WHITE;
  return taken !== COLOR_WHITE && brightness(wanted) > brightness(other)
    ? COLOR_WHITE
    : COLOR_BLACK;
}

/**
 * Returns the colours to draw with. `fgLevels` and `bgLevels` are what the text asked for, where
 * `fg` and `bg` may be only the nearest. The default colours are taken for white on black, but
 * their replacements are also readable on a light terminal.
 */
export function ensureContrast(
  fg: number,
  bg: number,
  fgLevels: Rgb | undefined,
  bgLevels: Rgb | undefined,
): [fg: number, bg: number] {
  const shared = fg === DEFAULT ? COLOR_WHITE : fg;
  if (shared !== (bg === DEFAULT ? COLOR_BLACK : bg)) return [fg, bg];
  if (fg === DEFAULT) return [bgLevels ? COLOR_BLACK : fg, bg];
  const [foreground, background] = [
    fgLevels ?? paletteColor(shared),
    bgLevels ?? paletteColor(shared),
  ];
  const gap = Math.max(
    ...foreground.map((level, index) => Math.abs(level - (background[index] as number))),
  );
  if (bg === DEFAULT && gap > 0 && gap <= MAX_DARK_LEVEL) return [DEFAULT, bg];
  if (gap <= MAX_ALIKE_GAP) return [fg, bg];
  return fgLevels
    ? [contrastingColor(foreground, background, shared), bg]
    : [fg, contrastingColor(background, foreground, shared)];
}
