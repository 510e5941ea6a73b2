import { native } from '../native/load.js';
import type { Place } from '../native/types.js';
import { COLOR_BITS } from '../text/character.js';
import { checkInt, checkMask, checkOpts, numberError } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { checkPair, lacksPair, MAX_PACKED_PAIR, packPair, unpackPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import type { attr_t, ColorNumber, KeyCode, PairNumber, Rendition } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import type { WindowState } from '../screen/state.js';
import { A_NORMAL, A_STANDOUT } from './constants/attributes.js';
import { onStdscr, onStdscrAt, onWindow, onWindowAt, windowCall } from './operation/variants.js';

const PACKABLE = 'an integer from 0 to 255 (give a larger pair to attr_set, color_set or chgat)';

function turnOn(fn: string, win: WindowState, attrs: attr_t, opts?: null): number {
  checkOpts(fn, opts);
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, unpackPair(mask)) ? ERR : native.wattron(win.id, mask);
}

function turnOff(fn: string, win: WindowState, attrs: attr_t, opts?: null): number {
  checkOpts(fn, opts);
  return native.wattroff(win.id, checkMask(fn, 'attrs', attrs));
}

function setMask(fn: string, win: WindowState, attrs: attr_t): number {
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, unpackPair(mask)) ? ERR : native.wattrset(win.id, mask);
}

function setRendition(
  fn: string,
  win: WindowState,
  attrs: attr_t,
  pair?: PairNumber,
  opts?: null,
): number {
  checkOpts(fn, opts);
  if (pair === undefined) return setMask(fn, win, attrs);
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, checkPair(fn, pair)) ? ERR : native.wattr_set(win.id, mask, pair);
}

function getRendition(fn: string, place: Place, opts?: null): Rendition {
  checkOpts(fn, opts);
  const { 0: mask, 1: separatePair } = native.wattr_get(place);
  // A window holds a pair in its mask and one beside it, which wins unless it is 0.
  const pair = separatePair || unpackPair(mask);
  return { attrs: unpackPair(mask) === pair ? mask : mask & ~COLOR_BITS, pair };
}

function setColor(fn: string, win: WindowState, pair: PairNumber, opts?: null): number {
  checkOpts(fn, opts);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  return COLOR_PAIRS === 0 ? fail(fn, COLOR_IS_OFF) : native.wcolor_set(win.id, pair);
}

function restyle(
  fn: string,
  place: Place,
  n: number,
  attrs: attr_t,
  pair: PairNumber,
  opts?: null,
): number {
  checkOpts(fn, opts);
  checkInt(fn, 'n', n);
  const mask = checkMask(fn, 'attrs', attrs);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  return explain(fn, native.wchgat(place, n, mask, pair));
}

const setStandout = (_: string, win: WindowState): number => native.wattrset(win.id, A_STANDOUT);
const setNormal = (_: string, win: WindowState): number => native.wattrset(win.id, A_NORMAL);

/** Turns on attributes of stdscr, leaving the others. A packed pair replaces the current one. */
export const attron = onStdscr('attron', turnOn);
/** Turns on attributes of `win`, leaving the others. A packed pair replaces the current one. */
export const wattron = onWindow('wattron', turnOn);
/** Turns off attributes of stdscr, leaving the others. Any packed pair turns colour off. */
export const attroff = onStdscr('attroff', turnOff);
/** Turns off attributes of `win`, leaving the others. Any packed pair turns colour off. */
export const wattroff = onWindow('wattroff', turnOff);
/** Replaces the attributes and pair of stdscr with those of a mask. */
export const attrset = onStdscr('attrset', setMask);
/** Replaces the attributes and pair of `win` with those of a mask. */
export const wattrset = onWindow('wattrset', setMask);
/** Turns on attributes of stdscr, as `attron` does. */
export const attr_on = onStdscr('attr_on', turnOn);
/** Turns on attributes of `win`, as `attron` does. */
export const wattr_on = onWindow('wattr_on', turnOn);
/** Turns off attributes of stdscr, as `attroff` does. */
export const attr_off = onStdscr('attr_off', turnOff);
/** Turns off attributes of `win`, as `attroff` does. */
export const wattr_off = onWindow('wattr_off', turnOff);
/** Sets the attributes of stdscr and a pair of any size. With no pair it is `attrset`. */
export const attr_set = onStdscr('attr_set', setRendition);
/** Sets the attributes of `win` and a pair of any size. With no pair it is `attrset`. */
export const wattr_set = onWindow('wattr_set', setRendition);
/** Returns the attributes and the pair that stdscr draws with. */
export const attr_get = onStdscr('attr_get', getRendition);
/** Returns the attributes and the pair that `win` draws with. */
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

/**
 * Returns the attribute mask of `win` as ncurses stores it. `wattr_get` also returns the true pair.
 */
export const getattrs: (win: WINDOW) => attr_t = windowCall('getattrs', native.getattrs);

/** Packs a pair from 0 to 255 into a mask. Larger ones go through `attr_set` or `color_set`. */
export function COLOR_PAIR(pair: PairNumber | ColorNumber): attr_t {
  if (typeof pair === 'number' && (pair & MAX_PACKED_PAIR) === pair) return packPair(pair);
  throw numberError('COLOR_PAIR', 'pair', PACKABLE, pair);
}

/** Returns the pair that is packed in a mask or a `chtype`. */
export function PAIR_NUMBER(attrs: attr_t | KeyCode): PairNumber {
  return unpackPair(checkMask('PAIR_NUMBER', 'attrs', attrs));
}
