import { native } from '../native/load.js';
import { checkBetween } from '../core/check.js';
import { liveScreen } from '../core/screen.js';
import { requireTerminal, TerminalState } from '../core/terminal.js';
import type { ColorNumber } from '../core/types.js';
import { ANSI_COLORS, paletteColor, type Rgb } from './palette.js';

const DIRECT_COLORS = 1 << 24;

let palette: Rgb[] | undefined;

function nearest([r, g, b]: Rgb, first: number, end: number): number {
  palette ??= Array.from({ length: 256 }, (_, index) => paletteColor(index));
  // Among eight colours, the nearest to mid grey would be yellow.
  const isGrey = r === g && g === b;
  const distances = palette
    .slice(first, end)
    .map(([pr, pg, pb]) =>
      isGrey && (pr !== pg || pg !== pb) ? Infinity : (pr - r) ** 2 + (pg - g) ** 2 + (pb - b) ** 2,
    );
  return first + distances.indexOf(Math.min(...distances));
}

/** How many of the lowest colour numbers index a palette. */
export function paletteSize({ id }: TerminalState): number {
  const colors = native.tigetnum(id, 'colors');
  if (colors >= DIRECT_COLORS) return Math.max(native.tigetnum(id, 'CO'), 8);
  return colors >= 256 ? 256 : colors >= ANSI_COLORS ? ANSI_COLORS : 8;
}

export function colorFor(terminal: TerminalState, rgb: Rgb): number {
  const size = paletteSize(terminal);
  if (native.tigetnum(terminal.id, 'colors') < DIRECT_COLORS)
    return nearest(rgb, size > ANSI_COLORS ? ANSI_COLORS : 0, size);
  const direct = (rgb[0] << 16) | (rgb[1] << 8) | rgb[2];
  // The darkest blues share their numbers with the palette, so they get a trace of green.
  return direct > 0 && direct < size ? direct | 0x100 : direct;
}

/** Gives the colour number for levels from 0 to 255: exact on a direct-colour terminal, else the nearest. */
export function rgbColor(r: number, g: number, b: number): ColorNumber {
  const level = (name: string, value: number): number =>
    checkBetween('rgbColor', name, value, 0, 255);
  const rgb: Rgb = [level('r', r), level('g', g), level('b', b)];
  return colorFor(liveScreen?.setup.terminal ?? requireTerminal('rgbColor'), rgb);
}
