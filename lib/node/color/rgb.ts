import { native } from '../../native/load.js';
import { checkBetween } from '../../core/check.js';
import type { ColorNumber } from '../../core/types.js';
import { liveScreen } from '../../screen/state.js';
import { requireTerminal, TerminalState } from '../../screen/terminal.js';
import { ANSI_COLORS, nearestAnsi, nearestInCubeOrRamp } from './palette.js';

const DIRECT_COLORS = 1 << 24;

interface Gamut {
  terminal: TerminalState;
  isDirect: boolean;
  /** How many of the lowest colour numbers index a palette. */
  paletteSize: number;
}

let latest: Gamut | undefined;

function readGamut(terminal: TerminalState): Gamut {
  const colors = native.tigetnum(terminal.id, 'colors');
  const isDirect = colors >= DIRECT_COLORS;
  const indexed = colors >= 256 ? 256 : colors >= ANSI_COLORS ? ANSI_COLORS : 8;
  const paletteSize = isDirect ? Math.max(native.tigetnum(terminal.id, 'CO'), 8) : indexed;
  return { terminal, isDirect, paletteSize };
}

export const gamutOf = (terminal: TerminalState): Gamut =>
  latest?.terminal === terminal ? latest : (latest = readGamut(terminal));

export function colorFor(terminal: TerminalState, r: number, g: number, b: number): number {
  const { isDirect, paletteSize } = gamutOf(terminal);
  if (!isDirect)
    return paletteSize > ANSI_COLORS
      ? nearestInCubeOrRamp(r, g, b)
      : nearestAnsi(r, g, b, paletteSize);
  const direct = (r << 16) | (g << 8) | b;
  // The darkest blues share their numbers with the palette, so they get a trace of green.
  return direct > 0 && direct < paletteSize ? direct | 0x100 : direct;
}

/** Gives the colour number for levels from 0 to 255: exact on a direct-colour terminal, else the nearest. */
export function rgbColor(r: number, g: number, b: number): ColorNumber {
  const fn = 'rgbColor';
  checkBetween(fn, 'r', r, 0, 255);
  checkBetween(fn, 'g', g, 0, 255);
  checkBetween(fn, 'b', b, 0, 255);
  return colorFor(liveScreen?.setup.terminal ?? requireTerminal(fn), r, g, b);
}
