// The library matches a typed pattern byte by byte, and only in ASCII. Past that it is done here.
import { native } from '../../native/load.js';
import { codePointOf } from '../../text/code-points.js';
import { checkString } from '../../core/check.js';
import type { KeyCode } from '../../core/types.js';
import { requestFinder, requestNamer } from '../shared/accessors.js';
import { E_BAD_STATE, E_NO_MATCH, E_NOT_CONNECTED } from '../shared/codes.js';
import { checkKey, typeEach } from '../shared/keys.js';
import {
  MAX_MENU_COMMAND,
  MIN_MENU_COMMAND,
  O_IGNORECASE,
  REQ_BACK_PATTERN,
  REQ_NEXT_MATCH,
  REQ_PREV_MATCH,
} from './constants.js';
import { ItemState, type MENU, menus, MenuState, navigating } from './state.js';

const isAscii = (text: string): boolean => /^[\x01-\x7f]*$/.test(text);
const patternOf = (menu: MenuState): string => menu.widePattern || native.menu_pattern(menu.id);

/** Moves to the first item that starts with `pattern`, from `offset` past the current one. */
function moveToMatch(menu: MenuState, pattern: string, offset: -1 | 0 | 1): number {
  const { id, entries } = menu;
  if (menu.runningCallbacks > 0) return E_BAD_STATE;
  const fold = (text: string): string =>
    native.menu_opts(id) & O_IGNORECASE ? text.toLowerCase() : text;
  const current = native.item_index(native.current_item(id));
  for (let tried = Math.abs(offset); tried < entries.length; tried++) {
    const item = entries.at((current + tried * (offset || 1)) % entries.length) as ItemState;
    if (!fold(item.name).startsWith(fold(pattern))) continue;
    native.set_menu_pattern(id, '');
    menu.widePattern = pattern;
    return native.set_current_item(id, item.id);
  }
  return E_NO_MATCH;
}

function setPattern(menu: MenuState, pattern: string): number {
  if (menu.entries.length === 0) return E_NOT_CONNECTED;
  if (menu.runningCallbacks > 0) return E_BAD_STATE;
  menu.widePattern = '';
  return isAscii(pattern)
    ? native.set_menu_pattern(menu.id, pattern)
    : moveToMatch(menu, pattern, 0);
}

function typeCharacter(menu: MenuState, character: string): number {
  const isControl = /\p{Cc}/u.test(character);
  if (isControl || !menu.posted || (isAscii(character) && menu.widePattern === '')) {
    return native.menu_driver(menu.id, isAscii(character) ? codePointOf(character) : 0);
  }
  return moveToMatch(menu, patternOf(menu) + character, 0);
}

function request(menu: MenuState, code: number): number {
  const pattern = menu.widePattern;
  if (pattern !== '' && menu.posted) {
    if (code === REQ_BACK_PATTERN)
      return setPattern(menu, Array.from(pattern).slice(0, -1).join(''));
    if (code === REQ_NEXT_MATCH || code === REQ_PREV_MATCH)
      return moveToMatch(menu, pattern, code === REQ_NEXT_MATCH ? 1 : -1);
  }
  if (code >= MIN_MENU_COMMAND && code <= MAX_MENU_COMMAND) menu.widePattern = '';
  return native.menu_driver(menu.id, code);
}

/**
 * Sends input to a posted menu: a `REQ_` request, `KEY_MOUSE`, or text to add to the search
 * pattern.
 */
export function menu_driver(menu: MENU, key: KeyCode | string): number {
  const fn = 'menu_driver';
  const state = menus.check(fn, menu);
  const input = checkKey(fn, key, state.typedBytes);
  return navigating(fn, state, () =>
    typeof input === 'number'
      ? request(state, input)
      : typeEach(input, (character) => typeCharacter(state, character)),
  );
}

/** Sets the search pattern, and moves to the first item that starts with it. */
export function set_menu_pattern(menu: MENU, pattern: string): number {
  const fn = 'set_menu_pattern';
  const state = menus.check(fn, menu);
  checkString(fn, 'pattern', pattern);
  return navigating(fn, state, () => setPattern(state, pattern));
}

/** Returns the search pattern, which is the text that has been typed to find an item. */
export const menu_pattern = menus.method('menu_pattern', patternOf);
/** Returns the name of a request without its `REQ_`, or `null`. */
export const menu_request_name = requestNamer('menu_request_name', native.menu_request_name);
/** Returns the request with this name, or `E_NO_MATCH`. */
export const menu_request_by_name = requestFinder(
  'menu_request_by_name',
  native.menu_request_by_name,
);
