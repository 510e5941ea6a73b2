import { native } from '../native/load.js';
import { COLOR_BITS } from '../text/character.js';
import { checkInt, checkMask, checkOpts, checkString } from '../core/check.js';
import { checkPair, lacksPair, MAX_PACKED_PAIR, packPair, unpackPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import type { attr_t, PairNumber } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import { alignedText } from '../text/emoji.js';
import { refreshLabels } from '../text/update.js';
import { nextScreen, requestRows } from '../screen/lifecycle.js';
import { runUpdate } from '../screen/update.js';
import { liveScreen, requireNoScreen, requireScreen, ScreenState } from '../screen/state.js';

/** The screen, if it has labels. Otherwise records why not. */
function screenWithLabels(fn: string): ScreenState | undefined {
  if (liveScreen !== undefined && liveScreen.setup.labelCount > 0) return liveScreen;
  fail(fn, 'there are no soft labels; call slk_init before initscr, newterm or withScreen');
  return undefined;
}

function hasLabel(fn: string, number: number): boolean {
  const count = screenWithLabels(fn)?.setup.labelCount;
  if (count === undefined) return false;
  if (number < 1 || number > count)
    fail(fn, `the labels are numbered 1 to ${count}, not ${number}`);
  return number >= 1 && number <= count;
}

function canDrawPair(fn: string, pair: number): boolean {
  if (!screenWithLabels(fn) || lacksPair(fn, pair)) return false;
  if (pair > MAX_PACKED_PAIR) fail(fn, `soft labels can draw pairs up to 255, not ${pair}`);
  return pair <= MAX_PACKED_PAIR;
}

/**
 * Reserves the bottom row of the next screen for soft labels, which usually name the function keys.
 * Call it before the screen opens.
 *
 * @param format - How the labels are grouped: 0 is 3-2-3, 1 is 4-4, and 2 is 4-4-4. 3 is 4-4-4 with
 *   a second row that shows the key numbers.
 * @returns `OK`, or `ERR` if `format` is not 0 to 3, labels are already requested, or `ripoffline`
 *   has already reserved five lines.
 * @throws {TypeError} If `format` is not a number.
 * @throws {RangeError} If `format` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_SCREEN_OPEN` if a screen is already open.
 * @example
 * ```ts
 * slk_init(1);
 * withScreen(() => {
 *   slk_set(1, 'Help', 1);
 *   slk_set(8, 'Quit', 1);
 *   slk_refresh();
 *   getch();
 * });
 * ```
 */
export function slk_init(format: number): number {
  const fn = 'slk_init';
  checkInt(fn, 'format', format);
  requireNoScreen(fn, 'Call slk_init before initscr, newterm or withScreen');
  if (format < 0 || format > 3) return fail(fn, `the formats are 0 to 3, not ${format}`);
  if (nextScreen.requests.some(({ kind }) => kind === 'labels')) {
    return fail(fn, 'labels are already requested for the next screen');
  }
  return requestRows(fn, { kind: 'labels', format });
}

const setLabel =
  (fn: string) =>
  (number: number, label: string | null, justification: number): number => {
    checkInt(fn, 'number', number);
    const text = label === null ? '' : checkString(fn, 'label', label);
    checkInt(fn, 'justification', justification);
    if (!hasLabel(fn, number)) return ERR;
    return explain(
      fn,
      native.slk_set(number, alignedText(text), justification),
      'justification is 0 (left), 1 (centre) or 2 (right)',
    );
  };

/**
 * Sets the text of a soft label. The text appears at the next `slk_refresh`.
 *
 * @param number - The label, from 1 to 8. Formats 2 and 3 have 12 labels.
 * @param label - The text, which is cut to the width of the label. `null` makes the label blank.
 * @param justification - 0 for left, 1 for centre or 2 for right.
 * @returns `OK`, or `ERR` if there is no such label or `justification` is not 0 to 2.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `number` or `justification` is not a 32-bit integer.
 */
export const slk_set = setLabel('slk_set');
/**
 * The same as `slk_set`.
 *
 * @param number - The label, from 1 to 8. Formats 2 and 3 have 12 labels.
 * @param label - The text, which is cut to the width of the label. `null` makes the label blank.
 * @param justification - 0 for left, 1 for centre or 2 for right.
 * @returns `OK`, or `ERR` if there is no such label or `justification` is not 0 to 2.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `number` or `justification` is not a 32-bit integer.
 */
export const slk_wset = setLabel('slk_wset');

/**
 * Returns the text of a soft label.
 *
 * @param number - The label, counted from 1.
 * @returns The part of the text that fits in the label, without leading or trailing spaces, or
 *   `null` if there is no such label.
 * @throws {TypeError} If `number` is not a number.
 * @throws {RangeError} If `number` is not a 32-bit integer.
 */
export function slk_label(number: number): string | null {
  if (!hasLabel('slk_label', checkInt('slk_label', 'number', number))) return null;
  return native.slk_label(number)?.replace(/ +$/, '') ?? null;
}

const labelCall = (fn: string, call: () => number) => (): number =>
  screenWithLabels(fn) ? explain(fn, call()) : ERR;
const labelUpdate = (fn: string, call: () => number): (() => number) =>
  labelCall(fn, () => runUpdate(requireScreen(fn), call));

/**
 * Draws the soft labels that have changed on the terminal. `refresh` alone does not draw them.
 *
 * @returns `OK`, or `ERR` if there are no soft labels.
 */
export const slk_refresh = labelUpdate('slk_refresh', refreshLabels);
/**
 * Prepares the soft labels that have changed, so that the next `doupdate` or `refresh` draws them.
 *
 * @returns `OK`, or `ERR` if there are no soft labels.
 */
export const slk_noutrefresh = labelCall('slk_noutrefresh', native.slk_noutrefresh);
/**
 * Hides the soft labels. Their row stays reserved.
 *
 * @returns `OK`, or `ERR` if there are no soft labels.
 */
export const slk_clear = labelUpdate('slk_clear', native.slk_clear);
/**
 * Shows the soft labels again after `slk_clear`.
 *
 * @returns `OK`, or `ERR` if there are no soft labels.
 */
export const slk_restore = labelUpdate('slk_restore', native.slk_restore);
/**
 * Marks all the soft labels as changed, so that the next `slk_refresh` draws them all. Call it
 * after changing their attributes or colour.
 *
 * @returns `OK`, or `ERR` if there are no soft labels.
 */
export const slk_touch = labelCall('slk_touch', native.slk_touch);

const maskCall =
  (fn: string, call: (mask: number) => number, pairOf = unpackPair) =>
  (attrs: attr_t, opts?: null): number => {
    const mask = checkMask(fn, 'attrs', attrs);
    checkOpts(fn, opts);
    return canDrawPair(fn, pairOf(mask)) ? call(mask) : ERR;
  };

/**
 * Turns on attributes of the soft labels. Call `slk_touch` and `slk_refresh` to show the change.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if there are no soft labels, or colour is on and the terminal does not
 *   have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @example
 * ```ts
 * slk_attron(A_BOLD);
 * slk_touch();
 * slk_refresh();
 * ```
 */
export const slk_attron = maskCall('slk_attron', native.slk_attron);
/**
 * The same as `slk_attron`.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if there are no soft labels, or colour is on and the terminal does not
 *   have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 */
export const slk_attr_on = maskCall('slk_attr_on', native.slk_attron);
/**
 * Turns off attributes of the soft labels. Call `slk_touch` and `slk_refresh` to show the change.
 *
 * @param attrs - `A_` constants combined with `|`. Any `COLOR_PAIR(n)` other than 0 resets the
 *   labels to pair 0.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if there are no soft labels.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 */
export const slk_attroff = maskCall('slk_attroff', native.slk_attroff, () => 0);
/**
 * The same as `slk_attroff`.
 *
 * @param attrs - `A_` constants combined with `|`. Any `COLOR_PAIR(n)` other than 0 resets the
 *   labels to pair 0.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if there are no soft labels.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 */
export const slk_attr_off = maskCall('slk_attr_off', native.slk_attroff, () => 0);
/**
 * Replaces all the attributes and the colour pair of the soft labels with those in `attrs`.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @returns `OK`, or `ERR` if there are no soft labels, or colour is on and the terminal does not
 *   have the pair.
 * @throws {TypeError} If `attrs` is not a number.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 */
export const slk_attrset: (attrs: attr_t) => number = maskCall('slk_attrset', native.slk_attrset);

/**
 * Replaces all the attributes and the colour pair of the soft labels. Colour must be on.
 *
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to 255. With 0, a pair packed in `attrs` is used.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if there are no soft labels, colour is off, the pair is above 255 or the
 *   terminal does not have it.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 */
export function slk_attr_set(attrs: attr_t, pair: PairNumber, opts?: null): number {
  const fn = 'slk_attr_set';
  const mask = checkMask(fn, 'attrs', attrs);
  checkOpts(fn, opts);
  const drawnPair = checkPair(fn, pair) || unpackPair(mask);
  if (!canDrawPair(fn, drawnPair)) return ERR;
  if (COLOR_PAIRS === 0) return fail(fn, COLOR_IS_OFF);
  return native.slk_attrset((mask & ~COLOR_BITS) | packPair(drawnPair));
}

/**
 * Returns the current attributes of the soft labels.
 *
 * @returns A mask that includes the colour pair, or 0 if there are no soft labels.
 */
export function slk_attr(): attr_t {
  return screenWithLabels('slk_attr') ? native.slk_attr() : 0;
}

const setColor =
  (fn: string) =>
  (pair: PairNumber): number =>
    canDrawPair(fn, checkPair(fn, pair))
      ? explain(fn, native.extended_slk_color(pair), COLOR_IS_OFF)
      : ERR;

/**
 * Sets the colour pair of the soft labels.
 *
 * @param pair - A pair number from 0 to 255.
 * @returns `OK`, or `ERR` if there are no soft labels, colour is off, the pair is above 255 or the
 *   terminal does not have it.
 * @throws {TypeError} If `pair` is not a number.
 * @throws {RangeError} If `pair` is negative or is not a 32-bit integer.
 */
export const slk_color = setColor('slk_color');
/**
 * The same as `slk_color`.
 *
 * @param pair - A pair number from 0 to 255.
 * @returns `OK`, or `ERR` if there are no soft labels, colour is off, the pair is above 255 or the
 *   terminal does not have it.
 * @throws {TypeError} If `pair` is not a number.
 * @throws {RangeError} If `pair` is negative or is not a 32-bit integer.
 */
export const extended_slk_color = setColor('extended_slk_color');
