import { native } from '../../native/load.js';
import { checkBetween } from '../../core/check.js';
import type { ColorNumber } from '../../core/types.js';
import { FIRST_BLUE } from '../../screen/terminal/derived-entry.js';
import { liveScreen } from '../../screen/state.js';
import { requireTerminal, TerminalState } from '../../screen/terminal/terminal.js';
import { ANSI_COLORS, nearestAnsi, nearestInCubeOrRamp } from './palette.js';

const DIRECT_COLORS = 1 << 24;

interface ColorSupport {
  terminal: TerminalState;
  isDirect: boolean;
  /** How many of the lowest colour numbers index a palette. */
  paletteSize: number;
}

let cached: ColorSupport | undefined;

function readColorSupport(terminal: TerminalState): ColorSupport {
  const colors = native.tigetnum(terminal.id, 'colors');
  const isDirect = colors >= DIRECT_COLORS;
  const indexed = colors >= 256 ? 256 : colors >= ANSI_COLORS ? ANSI_COLORS : 8;
  const paletteSize = isDirect ? Math.max(native.tigetnum(terminal.id, 'CO'), 8) : indexed;
  return { terminal, isDirect, paletteSize };
}

export const colorSupportOf = (terminal: TerminalState): ColorSupport =>
  cached?.terminal === terminal ? cached : (cached = readColorSupport(terminal));

export function colorFor(terminal: TerminalState, r: number, g: number, b: number): number {
  const { isDirect, paletteSize } = colorSupportOf(terminal);
  if (!isDirect)
    return paletteSize > ANSI_COLORS
      ? nearestInCubeOrRamp(r, g, b)
      : nearestAnsi(r, g, b, paletteSize);
  const direct = (r << 16) | (g << 8) | b;
  if (direct < paletteSize && terminal.features.trueColor) return FIRST_BLUE + direct;
  // The darkest blues share their numbers with the palette, so they get a trace of green.
  return direct > 0 && direct < paletteSize ? direct | 0x100 : direct;
}

const isLevel = (level: number): boolean => typeof level === 'number' && (level & 0xff) === level;

function throwForLevels(levels: Record<string, number>): void {
  for (const [name, level] of Object.entries(levels)) checkBetween('rgbColor', name, level, 0, 255);
}

/**
 * Converts an RGB colour to a colour number for `init_pair` or `alloc_pair`.
 *
 * @param r - Red, from 0 to 255.
 * @param g - Green, from 0 to 255.
 * @param b - Blue, from 0 to 255.
 * @returns The number of the exact colour if 24-bit colour is on (see `useModernTerminal`), and
 *   otherwise the number of the nearest colour in the palette.
 * @throws {TypeError} If an argument is not a number.
 * @throws {RangeError} If an argument is not an integer from 0 to 255.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open and `setupterm` has not loaded
 *   a terminal.
 * @example
 * ```ts
 * init_pair(1, rgbColor(255, 99, 71), COLOR_BLACK);
 * ```
 */
export function rgbColor(r: number, g: number, b: number): ColorNumber {
  if (!(isLevel(r) && isLevel(g) && isLevel(b))) throwForLevels({ r, g, b });
  return colorFor(liveScreen?.setup.terminal ?? requireTerminal('rgbColor'), r, g, b);
}
