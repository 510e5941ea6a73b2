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
import { runUpdate } from '../screen/signals.js';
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
 * Asks for soft labels on the next screen. Format 0 is 3-2-3, 1 is 4-4, 2 is 4-4-4, and 3 is 4-4-4
 * under an index line.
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
 * Sets a label, counted from 1, and puts it left (0), centre (1) or right (2). `null` blanks it.
 */
export const slk_set = setLabel('slk_set');
/** The same as `slk_set`. */
export const slk_wset = setLabel('slk_wset');

/** Returns the text of a label as far as it fits, without blanks at either end. */
export function slk_label(number: number): string | null {
  if (!hasLabel('slk_label', checkInt('slk_label', 'number', number))) return null;
  return native.slk_label(number)?.replace(/ +$/, '') ?? null;
}

const labelCall = (fn: string, call: () => number) => (): number =>
  screenWithLabels(fn) ? explain(fn, call()) : ERR;
const labelUpdate = (fn: string, call: () => number): (() => number) =>
  labelCall(fn, () => runUpdate(requireScreen(fn), call));

/** Shows the labels that have changed. `refresh` alone never does. */
export const slk_refresh = labelUpdate('slk_refresh', refreshLabels);
/** Prepares the labels that have changed for the next `doupdate` or `refresh`. */
export const slk_noutrefresh = labelCall('slk_noutrefresh', native.slk_noutrefresh);
/** Hides the labels. Their row stays reserved. */
export const slk_clear = labelUpdate('slk_clear', native.slk_clear);
/** Shows the labels again after `slk_clear`. */
export const slk_restore = labelUpdate('slk_restore', native.slk_restore);
/** Has the next label refresh draw every label, as a change of attributes needs. */
export const slk_touch = labelCall('slk_touch', native.slk_touch);

const maskCall =
  (fn: string, call: (mask: number) => number, pairOf = unpackPair) =>
  (attrs: attr_t, opts?: null): number => {
    const mask = checkMask(fn, 'attrs', attrs);
    checkOpts(fn, opts);
    return canDrawPair(fn, pairOf(mask)) ? call(mask) : ERR;
  };

/** Turns on attributes of the labels. They show after `slk_touch` and a label refresh. */
export const slk_attron = maskCall('slk_attron', native.slk_attron);
/** The same as `slk_attron`. */
export const slk_attr_on = maskCall('slk_attr_on', native.slk_attron);
/** Turns off attributes of the labels. */
export const slk_attroff = maskCall('slk_attroff', native.slk_attroff, () => 0);
/** The same as `slk_attroff`. */
export const slk_attr_off = maskCall('slk_attr_off', native.slk_attroff, () => 0);
/** Replaces the attributes and pair of the labels with those of a mask. */
export const slk_attrset: (attrs: attr_t) => number = maskCall('slk_attrset', native.slk_attrset);

/** Sets the attributes of the labels, and a pair up to 255. Colour must be on. */
export function slk_attr_set(attrs: attr_t, pair: PairNumber, opts?: null): number {
  const fn = 'slk_attr_set';
  const mask = checkMask(fn, 'attrs', attrs);
  checkOpts(fn, opts);
  const drawnPair = checkPair(fn, pair) || unpackPair(mask);
  if (!canDrawPair(fn, drawnPair)) return ERR;
  if (COLOR_PAIRS === 0) return fail(fn, COLOR_IS_OFF);
  return native.slk_attrset((mask & ~COLOR_BITS) | packPair(drawnPair));
}

/** Returns the attributes of the labels with their pair packed in, or 0 if there are no labels. */
export function slk_attr(): attr_t {
  return screenWithLabels('slk_attr') ? native.slk_attr() : 0;
}

const setColor =
  (fn: string) =>
  (pair: PairNumber): number =>
    canDrawPair(fn, checkPair(fn, pair))
      ? explain(fn, native.extended_slk_color(pair), COLOR_IS_OFF)
      : ERR;

/** Sets the pair of the labels, up to 255. */
export const slk_color = setColor('slk_color');
/** The same as `slk_color`. */
export const extended_slk_color = setColor('extended_slk_color');
