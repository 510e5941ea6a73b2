import { COLOR_BLUE, COLOR_CYAN } from '../../curses/constants/attributes.js';

export type Rgb = [r: number, g: number, b: number];

export const ANSI_COLORS = 16;
const FIRST_GREY = 232;
/** xterm's. Every terminal has its own, which is why larger palettes leave these out. */
const ANSI_PALETTE = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
  0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const cubeLevel = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);
const greyLevel = (step: number): number => 8 + 10 * step;

export const levelsOfRgb = (rgb: number): Rgb => [
  (rgb >> 16) & 0xff,
  (rgb >> 8) & 0xff,
  rgb & 0xff,
];

/** The levels of a colour of the 256-colour palette. */
export function paletteColor(index: number): Rgb {
  const ansi = ANSI_PALETTE[index];
  if (ansi !== undefined) return levelsOfRgb(ansi);
  if (index >= FIRST_GREY) return Array<number>(3).fill(greyLevel(index - FIRST_GREY)) as Rgb;
  const steps = [36, 6, 1].map((unit) => Math.floor((index - ANSI_COLORS) / unit) % 6);
  return steps.map(cubeLevel) as Rgb;
}

const squared = (value: number): number => value * value;
const cubeStep = (level: number): number =>
  level < 48 ? 0 : level <= 115 ? 1 : ((level - 36) / 40) | 0;

/** The nearest of the colours from 16 to 255, which are a cube and a ramp of greys. */
export function nearestInCubeOrRamp(r: number, g: number, b: number): number {
  const red = cubeStep(r);
  const green = cubeStep(g);
  const blue = cubeStep(b);
  const grey = Math.min(((r + g + b - 10) / 30) | 0, 23);
  const level = greyLevel(grey);
  const toCube =
    squared(cubeLevel(red) - r) + squared(cubeLevel(green) - g) + squared(cubeLevel(blue) - b);
  const toGrey = squared(level - r) + squared(level - g) + squared(level - b);
  return toGrey < toCube ? FIRST_GREY + grey : ANSI_COLORS + 36 * red + 6 * green + blue;
}

/** A colour whose levels are closer together than this looks grey. */
const MIN_CHROMA = 40;
/** A colour with no level this high is nearer to black than to any hue of a small palette. */
const MIN_HUE_LEVEL = 104;
/** A blue with at least this much green is a light one. */
const MIN_LIGHT_BLUE_GREEN = 144;
const GREYS = [0, 7, 8, 15];
/** The angle at which each hue ends, and its colour: red, yellow, green, cyan, blue, magenta. */
// prettier-ignore
const HUES = [[30, 1], [66, 3], [160, 2], [200, 6], [260, 4], [335, 5], [360, 1]] as const;

/** The colours from 0 to 15 that have the hue of this one. */
function sameHue(r: number, g: number, b: number): number[] {
  const most = Math.max(r, g, b);
  const chroma = most - Math.min(r, g, b);
  if (chroma < MIN_CHROMA || most < MIN_HUE_LEVEL) return GREYS;
  const sixths =
    most === r ? (g - b) / chroma + 6 : most === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
  const color = HUES.find(([end]) => (sixths * 60) % 360 < end)?.[1] ?? 1;
  return [color, color + 8];
}

/** The nearest with the same hue, of the first `count` colours, 8 or 16. */
export function nearestAnsi(r: number, g: number, b: number, count: number): number {
  let nearest = 0;
  let least = Infinity;
  for (const index of sameHue(r, g, b)) {
    const color = ANSI_PALETTE[index] as number;
    const distance =
      squared((color >> 16) - r) + squared(((color >> 8) & 0xff) - g) + squared((color & 0xff) - b);
    if (index >= count || distance >= least) continue;
    nearest = index;
    least = distance;
  }
  // Of eight colours, blue is too dark to read on black where a light one was meant.
  return nearest === COLOR_BLUE && g >= MIN_LIGHT_BLUE_GREEN ? COLOR_CYAN : nearest;
}
