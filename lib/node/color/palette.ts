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

/** The levels of a colour of the 256-colour palette. */
export function paletteColor(index: number): Rgb {
  const ansi = ANSI_PALETTE[index];
  if (ansi !== undefined) return [ansi >> 16, (ansi >> 8) & 0xff, ansi & 0xff];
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

/** The nearest of the first `count` colours, 8 or 16. */
export function nearestAnsi(r: number, g: number, b: number, count: number): number {
  // Among eight colours, the nearest to mid grey would be yellow.
  const wantsGrey = r === g && g === b;
  let nearest = 0;
  let least = Infinity;
  for (let index = 0; index < count; index++) {
    const color = ANSI_PALETTE[index] as number;
    if (wantsGrey && color !== (color & 0xff) * 0x010101) continue;
    const distance =
      squared((color >> 16) - r) + squared(((color >> 8) & 0xff) - g) + squared((color & 0xff) - b);
    if (distance >= least) continue;
    nearest = index;
    least = distance;
  }
  return nearest;
}
