import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { checkInt } from '../../core/check.js';
import { creationError } from '../../core/handle.js';
import { ERR, failNull } from '../../core/status.js';
import { requireScreen } from '../../screen/state.js';
import { E_BAD_ARGUMENT, E_OK } from '../shared/codes.js';
import { checkEntries } from '../shared/container.js';
import { requireKnownLayout } from '../shared/layout.js';
import { explainCode } from '../shared/result.js';
import {
  type ITEM,
  items,
  itemsById,
  ItemState,
  type MENU,
  menus,
  MenuState,
  navigating,
} from './state.js';

type Items = readonly (ITEM | null)[] | null;

/** Creates a menu from items that do not belong to another menu. The array is copied. */
export function new_menu(list: Items): MENU {
  const fn = 'new_menu';
  const entries = checkEntries<ItemState>(fn, 'items', list, 'ITEM');
  const screen = requireScreen(fn);
  requireKnownLayout(fn, 'menu');
  const menu = new MenuState(screen);
  if (menu.connect(entries, native.set_menu_items) === E_OK) return menu.handle;
  menu.release();
  throw creationError(
    fn,
    'an item is listed twice, or is in another menu. Free that menu, or make new items',
  );
}

/** Replaces the items of a menu. If the call fails, the menu does not change. */
export function set_menu_items(menu: MENU, list: Items): number {
  const fn = 'set_menu_items';
  const entries = checkEntries<ItemState>(fn, 'items', list, 'ITEM');
  const state = menus.check(fn, menu);
  state.widePattern = '';
  return explainCode(fn, state.connect(entries, native.set_menu_items));
}

const posting = (
  fn: string,
  call: (menu: Id) => number,
  posted: boolean,
): ((menu: MENU | null) => number) =>
  menus.methodOr(E_BAD_ARGUMENT, fn, (menu) =>
    navigating(fn, menu, (id) => {
      const result = call(id);
      if (result === E_OK) menu.posted = posted;
      return result;
    }),
  );

/** Draws a menu in its subwindow, so that `menu_driver` can send input to it. */
export const post_menu = posting('post_menu', native.post_menu, true);
/** Erases a menu from its subwindow. */
export const unpost_menu = posting('unpost_menu', native.unpost_menu, false);
/** Frees a menu, but not its items. Returns `E_POSTED` if it is posted. */
export const free_menu = menus.methodOr(E_BAD_ARGUMENT, 'free_menu', (menu) => menu.release());
/** Returns the items of a menu. */
export const menu_items = menus.method('menu_items', ({ entries }): ITEM[] =>
  entries.map(({ handle }) => handle),
);
/** Returns the number of items in a menu. */
export const item_count = menus.methodOr(ERR, 'item_count', ({ entries }) => entries.length);
/** Returns the current item, or `null` if the menu is empty. */
export const current_item = menus.method(
  'current_item',
  ({ id }): ITEM | null => itemsById.get(native.current_item(id))?.handle ?? null,
);
/** Returns the first row that is shown, or `ERR` if the menu is empty. */
export const top_row = menus.method('top_row', ({ id }) => native.top_row(id));
/** Puts the window's cursor back on the current item. */
export const pos_menu_cursor = menus.method('pos_menu_cursor', ({ id }) =>
  explainCode('pos_menu_cursor', native.pos_menu_cursor(id)),
);
/**
 * Returns the minimum size of the menu's subwindow as `[rows, columns]`, or `null` if it is empty.
 */
export const scale_menu = menus.method(
  'scale_menu',
  ({ id }) => native.scale_menu(id) ?? failNull('scale_menu', 'the menu has no items'),
);

/** Makes an item the current one. */
export function set_current_item(menu: MENU, item: ITEM | null): number {
  const fn = 'set_current_item';
  const [state, itemId] = [menus.check(fn, menu), items.idOf(fn, item)];
  if (item === null) return explainCode(fn, E_BAD_ARGUMENT, 'the item is null');
  state.widePattern = '';
  return navigating(fn, state, (id) => native.set_current_item(id, itemId));
}

/** Scrolls a menu so that this row is the first, and makes that row's first item current. */
export function set_top_row(menu: MENU, row: number): number {
  const fn = 'set_top_row';
  const state = menus.check(fn, menu);
  state.widePattern = '';
  checkInt(fn, 'row', row);
  return navigating(fn, state, (id) => native.set_top_row(id, row));
}

/** Sets the window that holds a menu with its title and border. `null` means stdscr. */
export const set_menu_win = menus.windowSetter('set_menu_win', 'win');
/** Returns the window of a menu. */
export const menu_win = menus.windowGetter('menu_win', 'win');
/** Sets the window that the items are drawn in. `null` means stdscr, which is the default. */
export const set_menu_sub = menus.windowSetter('set_menu_sub', 'sub');
/** Returns the window that the items are drawn in. */
export const menu_sub = menus.windowGetter('menu_sub', 'sub');

/** Sets the callback that runs when a menu is posted, and after its top row changes. */
export const set_menu_init = menus.hookSetter('set_menu_init', 'init');
/** Sets the callback that runs when a menu is unposted, and before its top row changes. */
export const set_menu_term = menus.hookSetter('set_menu_term', 'term');
/** Sets the callback that runs when a menu is posted, and after its current item changes. */
export const set_item_init = menus.hookSetter('set_item_init', 'entryInit');
/** Sets the callback that runs when a menu is unposted, and before its current item changes. */
export const set_item_term = menus.hookSetter('set_item_term', 'entryTerm');
/** Returns what `set_menu_init` set. */
export const menu_init = menus.hookGetter('menu_init', 'init');
/** Returns what `set_menu_term` set. */
export const menu_term = menus.hookGetter('menu_term', 'term');
/** Returns what `set_item_init` set. */
export const item_init = menus.hookGetter('item_init', 'entryInit');
/** Returns what `set_item_term` set. */
export const item_term = menus.hookGetter('item_term', 'entryTerm');
/** Stores a value of your choice with a menu. */
export const set_menu_userptr = menus.userValueSetter('set_menu_userptr');
/** Returns the value stored with a menu, or `null`. */
export const menu_userptr = menus.userValueGetter('menu_userptr');
