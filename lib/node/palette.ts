export type Rgb = [r: number, g: number, b: number];

export const ANSI_COLORS = 16;
const FIRST_GREY = 232;
/** xterm's. Every terminal has its own, which is why larger palettes leave these out. */
const ANSI_PALETTE = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
  0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** The levels of a colour of the 256-colour palette. */
export function paletteColor(index: number): Rgb {
  const ansi = ANSI_PALETTE[index];
  if (ansi !== undefined) return [ansi >> 16, (ansi >> 8) & 0xff, ansi & 0xff];
  if (index >= FIRST_GREY) return Array<number>(3).fill(8 + 10 * (index - FIRST_GREY)) as Rgb;
  const steps = [36, 6, 1].map((unit) => Math.floor((index - ANSI_COLORS) / unit) % 6);
  return steps.map((step) => (step === 0 ? 0 : 55 + 40 * step)) as Rgb;
}
