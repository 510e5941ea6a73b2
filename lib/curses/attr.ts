import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { COLOR_BITS } from '../core/character.js';
import { checkInt, checkMask, checkOpts, numberError } from '../core/check.js';
import {
  type Action,
  calling,
  certain,
  command,
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  windowCall,
} from '../core/forms.js';
import type { WINDOW } from '../core/handle.js';
import { checkPair, lacksPair, MAX_PACKED_PAIR, packPair, unpackPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ATTR_OFF, ATTR_ON, ATTR_SET } from '../core/slots.js';
import type { attr_t, ColorNumber, KeyCode, PairNumber, Rendition } from '../core/types.js';
import { A_NORMAL, A_STANDOUT } from './constants/attributes.js';
import { fastMask, fastPair, fastWindowMask, fastWindowPair } from './fast/rendition.js';

/** The action for a mask that may have a pair packed in it. */
function withMask(
  fn: string,
  attrs: attr_t,
  call: (win: Id, mask: number) => number,
): Action | undefined {
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, unpackPair(mask)) ? undefined : calling(call, mask);
}

const turnOn = command((fn, attrs: attr_t, opts?: null) => {
  checkOpts(fn, opts);
  return withMask(fn, attrs, native.wattron);
});

const turnOff = command((fn, attrs: attr_t, opts?: null) => {
  checkOpts(fn, opts);
  return calling(native.wattroff, checkMask(fn, 'attrs', attrs));
});

const setMask = command((fn, attrs: attr_t) => withMask(fn, attrs, native.wattrset));

const setRendition = command((fn, attrs: attr_t, pair?: PairNumber, opts?: null) => {
  checkOpts(fn, opts);
  if (pair === undefined) return withMask(fn, attrs, native.wattrset);
  const action = calling(native.wattr_set, checkMask(fn, 'attrs', attrs), checkPair(fn, pair));
  return lacksPair(fn, pair) ? undefined : action;
});

const getRendition = certain((fn, opts?: null) => {
  checkOpts(fn, opts);
  return (win): Rendition => {
    const [mask, separatePair] = native.wattr_get(win.id);
    // A window holds a pair in its mask and one beside it, which wins unless it is 0.
    const pair = separatePair || unpackPair(mask);
    return { attrs: unpackPair(mask) === pair ? mask : mask & ~COLOR_BITS, pair };
  };
});

const setColor = command((fn, pair: PairNumber, opts?: null) => {
  checkOpts(fn, opts);
  return lacksPair(fn, checkPair(fn, pair)) ? undefined : calling(native.wcolor_set, pair);
}, COLOR_IS_OFF);

const restyle = command((fn, n: number, attrs: attr_t, pair: PairNumber, opts?: null) => {
  checkOpts(fn, opts);
  const action = calling(
    native.wchgat,
    checkInt(fn, 'n', n),
    checkMask(fn, 'attrs', attrs),
    checkPair(fn, pair),
  );
  return lacksPair(fn, pair) ? undefined : action;
});

const setStandout = command(() => calling(native.wattrset, A_STANDOUT));
const setNormal = command(() => calling(native.wattrset, A_NORMAL));

/** Turns on attributes of stdscr, leaving the others. A packed pair replaces the current one. */
export const attron = fastMask(ATTR_ON, onStdscr('attron', turnOn));
/** Turns on attributes of `win`, leaving the others. A packed pair replaces the current one. */
export const wattron = fastWindowMask(ATTR_ON, onWindow('wattron', turnOn));
/** Turns off attributes of stdscr, leaving the others. Any packed pair turns colour off. */
export const attroff = fastMask(ATTR_OFF, onStdscr('attroff', turnOff));
/** Turns off attributes of `win`, leaving the others. Any packed pair turns colour off. */
export const wattroff = fastWindowMask(ATTR_OFF, onWindow('wattroff', turnOff));
/** Replaces the attributes and pair of stdscr with those of a mask. */
export const attrset = fastMask(ATTR_SET, onStdscr('attrset', setMask));
/** Replaces the attributes and pair of `win` with those of a mask. */
export const wattrset = fastWindowMask(ATTR_SET, onWindow('wattrset', setMask));
/** Turns on attributes of stdscr, as `attron` does. */
export const attr_on = fastMask(ATTR_ON, onStdscr('attr_on', turnOn));
/** Turns on attributes of `win`, as `attron` does. */
export const wattr_on = fastWindowMask(ATTR_ON, onWindow('wattr_on', turnOn));
/** Turns off attributes of stdscr, as `attroff` does. */
export const attr_off = fastMask(ATTR_OFF, onStdscr('attr_off', turnOff));
/** Turns off attributes of `win`, as `attroff` does. */
export const wattr_off = fastWindowMask(ATTR_OFF, onWindow('wattr_off', turnOff));
/** Sets the attributes of stdscr and a pair of any size. With no pair it is `attrset`. */
export const attr_set = fastPair(onStdscr('attr_set', setRendition));
/** Sets the attributes of `win` and a pair of any size. With no pair it is `attrset`. */
export const wattr_set = fastWindowPair(onWindow('wattr_set', setRendition));
/** Gives the attributes and the pair that stdscr draws with. */
export const attr_get = onStdscr('attr_get', getRendition);
/** Gives the attributes and the pair that `win` draws with. */
export const wattr_get = onWindow('wattr_get', getRendition);
/** Sets the pair that stdscr draws with, of any size, and leaves the attributes. */
export const color_set = onStdscr('color_set', setColor);
/** Sets the pair that `win` draws with, of any size, and leaves the attributes. */
export const wcolor_set = onWindow('wcolor_set', setColor);
/** Replaces the attributes and pair of stdscr with `A_STANDOUT`. */
export const standout = onStdscr('standout', setStandout);
/** Replaces the attributes and pair of `win` with `A_STANDOUT`. */
export const wstandout = onWindow('wstandout', setStandout);
/** Turns off every attribute of stdscr, and its pair. */
export const standend = onStdscr('standend', setNormal);
/** Turns off every attribute of `win`, and its pair. */
export const wstandend = onWindow('wstandend', setNormal);
/**
 * Restyles `n` columns of stdscr from the cursor (-1: to the end of the row), keeping the text.
 */
export const chgat = onStdscr('chgat', restyle);
/** Restyles `n` columns of `win` from the cursor (-1: to the end of the row), keeping the text. */
export const wchgat = onWindow('wchgat', restyle);
/**
 * Moves the cursor to (y, x), then restyles `n` columns of stdscr from the cursor (-1: to the end
 * of the row), keeping the text.
 */
export const mvchgat = onStdscrAt('mvchgat', restyle);
/**
 * Moves the cursor to (y, x), then restyles `n` columns of `win` from the cursor (-1: to the end
 * of the row), keeping the text.
 */
export const mvwchgat = onWindowAt('mvwchgat', restyle);

/** Gives the attribute mask of `win` as ncurses stores it. `wattr_get` also gives the true pair. */
export const getattrs: (win: WINDOW) => attr_t = windowCall('getattrs', native.getattrs);

/** Packs a pair from 0 to 255 into a mask. Larger ones go through `attr_set` or `color_set`. */
export function COLOR_PAIR(pair: PairNumber | ColorNumber): attr_t {
  if (typeof pair === 'number' && (pair & MAX_PACKED_PAIR) === pair) return packPair(pair);
  const allowed = 'an integer from 0 to 255 (give a larger pair to attr_set, color_set or chgat)';
  throw numberError('COLOR_PAIR', 'pair', allowed, pair);
}

/** Gives the pair that is packed in a mask or a `chtype`. */
export function PAIR_NUMBER(attrs: attr_t | KeyCode): PairNumber {
  return unpackPair(checkMask('PAIR_NUMBER', 'attrs', attrs));
}
