// The settings of a menu. With `null` for the menu, they are the defaults of new ones.
import { native } from '../../native/load.js';
import { checkAtMost, MAX_SIDE } from '../../core/check.js';
import type { attr_t } from '../../core/types.js';
import { alignedText } from '../../text/emoji.js';
import { changingOptions, padding, rendition } from '../shared/accessors.js';
import { explainCode } from '../shared/result.js';
import { checkItemText } from './item-text.js';
import { type MENU, menus } from './state.js';

const MAX_GAP = 255;

/** Sets the attributes and colour pair of the current and the selected items. */
export const set_menu_fore = menus.setter('set_menu_fore', rendition, native.set_menu_fore);
/** Returns what `set_menu_fore` set. */
export const menu_fore = menus.getter<attr_t>('menu_fore', native.menu_fore);
/** Sets the attributes and colour pair of the other selectable items. */
export const set_menu_back = menus.setter('set_menu_back', rendition, native.set_menu_back);
/** Returns what `set_menu_back` set. */
export const menu_back = menus.getter<attr_t>('menu_back', native.menu_back);
/** Sets the attributes and colour pair of items that cannot be selected. */
export const set_menu_grey = menus.setter('set_menu_grey', rendition, native.set_menu_grey);
/** Returns what `set_menu_grey` set. */
export const menu_grey = menus.getter<attr_t>('menu_grey', native.menu_grey);
/** Sets the ASCII character between a name and its description. */
export const set_menu_pad = menus.setter('set_menu_pad', padding, native.set_menu_pad);
/** Returns what `set_menu_pad` set. */
export const menu_pad = menus.getter('menu_pad', native.menu_pad);
/** Sets the text that marks the current and the selected items. `null` means none. */
export const set_menu_mark = menus.setter(
  'set_menu_mark',
  (fn, mark: string | null) => checkItemText(fn, 'mark', mark === null ? '' : mark),
  (id, mark) => native.set_menu_mark(id, alignedText(mark)),
);
/** Returns the mark, or `null` if there is none. */
export const menu_mark = menus.getter('menu_mark', (id) => native.menu_mark(id) || null);
const turn = changingOptions(native.menu_opts, native.set_menu_opts);
/** Replaces the options of a menu. */
export const set_menu_opts = menus.options('set_menu_opts', native.set_menu_opts);
/** Turns on options of a menu. */
export const menu_opts_on = menus.options('menu_opts_on', turn.on);
/** Turns off options of a menu. */
export const menu_opts_off = menus.options('menu_opts_off', turn.off);
/** Returns the options of a menu. */
export const menu_opts = menus.getter('menu_opts', native.menu_opts);
/** Returns what `set_menu_format` set as `[rows, columns]`. */
export const menu_format = menus.getter('menu_format', native.menu_format);
/** Returns what `set_menu_spacing` set as `[description, rows, columns]`. */
export const menu_spacing = menus.getter('menu_spacing', native.menu_spacing);

/** Sets how many rows and columns of items are shown at once. Pass 0 to keep a current value. */
export function set_menu_format(menu: MENU | null, rows: number, cols: number): number {
  const fn = 'set_menu_format';
  checkAtMost(fn, 'rows', rows, MAX_SIDE);
  checkAtMost(fn, 'cols', cols, MAX_SIDE);
  return explainCode(fn, native.set_menu_format(menus.idOf(fn, menu), rows, cols));
}

/** Sets the gap before descriptions, the height of a row and the gap between columns. 0 means 1. */
export function set_menu_spacing(
  menu: MENU | null,
  description: number,
  rows: number,
  cols: number,
): number {
  const fn = 'set_menu_spacing';
  checkAtMost(fn, 'description', description, MAX_GAP);
  checkAtMost(fn, 'rows', rows, MAX_GAP);
  checkAtMost(fn, 'cols', cols, MAX_GAP);
  return explainCode(fn, native.set_menu_spacing(menus.idOf(fn, menu), description, rows, cols));
}
