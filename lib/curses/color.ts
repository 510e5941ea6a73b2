import { native } from '../native/load.js';
import { checkInt, MAX_SIDE } from '../core/check.js';
import { checkPair, lacksPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail, failNull, OK } from '../core/status.js';
import type { attr_t, ColorNumber, PairNumber } from '../core/types.js';
import { COLORS, readVariables } from '../core/variables.js';
import { pairsOf, resetPairs } from '../screen/pairs/allocator.js';
import { NCURSES_PALETTE } from '../screen/handover/modes.js';
import { setMode } from '../screen/handover/requests.js';
import { liveScreen, requireScreen } from '../screen/state.js';
import { requireTerminal } from '../screen/terminal/terminal.js';
import { changePalette, levelsOf } from './palette.js';

const NO_SUCH_COLOR =
  'start_color has not been called, or this terminal has no such colour (-1 needs use_default_colors)';

function screenGetter<T>(fn: string, read: () => T, withoutScreen: T): () => T {
  return () => {
    requireTerminal(fn);
    return liveScreen ? read() : withoutScreen;
  };
}

/** Returns whether the screen's terminal can show colour. */
export const has_colors = screenGetter(
  'has_colors',
  () => native.has_colors() && !liveScreen?.setup.terminal.features.noColor,
  false,
);
/** Returns whether `init_color` can change this terminal's palette. */
export const can_change_color = screenGetter('can_change_color', native.can_change_color, false);
/** Returns the attributes that this terminal can show. */
export const termattrs = screenGetter<attr_t>('termattrs', native.termattrs, 0);
/** Returns the attributes that this terminal can show, the X/Open highlights included. */
export const term_attrs = screenGetter<attr_t>('term_attrs', native.term_attrs, 0);

/**
 * Turns colour on, and sets `COLORS` and `COLOR_PAIRS`. Both stay 0 if the terminal has no colour.
 */
export function start_color(): number {
  const { features, derived } = requireScreen('start_color').setup.terminal;
  // Where the derived entry could not be loaded, colour has to stay off.
  if (features.noColor && !derived) return OK;
  const result = explain('start_color', native.start_color());
  readVariables();
  return result;
}

function assumeDefaults(fn: string, fg: number, bg: number): number {
  requireScreen(fn);
  const highest = Math.max(checkInt(fn, 'fg', fg), checkInt(fn, 'bg', bg));
  if (COLORS > 0 && highest >= COLORS) return fail(fn, NO_SUCH_COLOR);
  const result = explain(
    fn,
    native.assume_default_colors(fg, bg),
    'this terminal has no default colours',
  );
  // ncurses defines pair 0 through a short.
  if (result === OK && highest > MAX_SIDE) native.init_extended_pair(0, fg, bg);
  return result;
}

/**
 * Sets pair 0 to the terminal's default colours, and allows -1 in other pairs to mean the default
 * colour.
 */
export const use_default_colors = (): number => assumeDefaults('use_default_colors', -1, -1);
/** Sets the colours of pair 0. -1 means the terminal's default colour. */
export const assume_default_colors = (fg: ColorNumber, bg: ColorNumber): number =>
  assumeDefaults('assume_default_colors', fg, bg);

const definePair =
  (fn: string) =>
  (pair: PairNumber | ColorNumber, fg: ColorNumber, bg: ColorNumber): number => {
    const screen = requireScreen(fn);
    checkPair(fn, pair);
    checkInt(fn, 'fg', fg);
    checkInt(fn, 'bg', bg);
    if (lacksPair(fn, pair)) return ERR;
    const reason = pair === 0 ? 'pair 0 is set by assume_default_colors' : NO_SUCH_COLOR;
    const result = explain(fn, native.init_extended_pair(pair, fg, bg), reason);
    if (result === OK) pairsOf(screen).note(pair, 'defined');
    return result;
  };

const defineColor =
  (fn: string) =>
  (color: ColorNumber, r: number, g: number, b: number): number => {
    const screen = requireScreen(fn);
    for (const [name, value] of Object.entries({ color, r, g, b })) checkInt(fn, name, value);
    const { trueColor } = screen.setup.terminal.features;
    const result = trueColor
      ? changePalette(screen, color, [r, g, b])
      : native.init_extended_color(color, r, g, b);
    if (result === OK && !trueColor)
      setMode(screen, NCURSES_PALETTE, { on: '', off: screen.setup.terminal.sequence('oc') });
    return explain(
      fn,
      result,
      'this terminal cannot change that colour, or a level is outside 0 to 1000',
    );
  };

const readPair =
  (fn: string) =>
  (pair: PairNumber): { fg: ColorNumber; bg: ColorNumber } | null => {
    requireScreen(fn);
    if (lacksPair(fn, checkPair(fn, pair))) return null;
    const content = native.extended_pair_content(pair);
    return content ? { fg: content[0], bg: content[1] } : failNull(fn, COLOR_IS_OFF);
  };

const readColor =
  (fn: string) =>
  (color: ColorNumber): { r: number; g: number; b: number } | null => {
    const screen = requireScreen(fn);
    checkInt(fn, 'color', color);
    const content = screen.setup.terminal.features.trueColor
      ? levelsOf(screen, color)
      : native.extended_color_content(color);
    return content ? { r: content[0], g: content[1], b: content[2] } : failNull(fn, NO_SUCH_COLOR);
  };

/**
 * Defines the foreground and background of a pair from 1 to `COLOR_PAIRS - 1`. Text that is already
 * drawn with the pair changes colour.
 */
export const init_pair = definePair('init_pair');
/** The same as `init_pair`. */
export const init_extended_pair = definePair('init_extended_pair');
/** Changes a colour of the palette. Red, green and blue each range from 0 to 1000. */
export const init_color = defineColor('init_color');
/** The same as `init_color`. */
export const init_extended_color = defineColor('init_extended_color');
/** Returns the two colours of a pair. */
export const pair_content = readPair('pair_content');
/** The same as `pair_content`. */
export const extended_pair_content = readPair('extended_pair_content');
/**
 * Returns the red, green and blue of a colour, each from 0 to 1000. These are the values that
 * curses has recorded; the terminal is not queried.
 */
export const color_content = readColor('color_content');
/** The same as `color_content`. */
export const extended_color_content = readColor('extended_color_content');

/** Discards all pair definitions, and makes the next refresh repaint the screen. */
export function reset_color_pairs(): void {
  resetPairs(requireScreen('reset_color_pairs'));
  native.reset_color_pairs();
}
