import { native } from '../../native/load.js';
import { creationError } from '../../core/handle.js';
import { ERR, failNull } from '../../core/status.js';
import { alignedText } from '../../text/emoji.js';
import { liveScreen } from '../../screen/state.js';
import { changingOptions, flag } from '../shared/accessors.js';
import { E_BAD_ARGUMENT } from '../shared/codes.js';
import { checkItemText } from './item-text.js';
import { type ITEM, items, ItemState, menusOf } from './state.js';

/**
 * Creates a menu item. If the name is `null`, it returns `null`, which C programs use to end an
 * array of items.
 */
export function new_item(name: string, description?: string | null): ITEM;
export function new_item(name: string | null, description?: string | null): ITEM | null;
// Again, because TypeScript takes the last overload of a function that is passed as a value.
export function new_item(name: string, description?: string | null): ITEM;
export function new_item(name: string | null, description?: string | null): ITEM | null {
  const fn = 'new_item';
  if (name === null) return failNull(fn, 'the name is null');
  const texts = [
    checkItemText(fn, 'name', name),
    checkItemText(fn, 'description', description ?? ''),
  ] as const;
  // A name of which nothing is drawn must still make an item.
  const id = native.new_item(name && (alignedText(name) || ' '), alignedText(texts[1]));
  if (id === 0) throw creationError(fn, 'an item needs a name that is not empty');
  if (liveScreen) menusOf(liveScreen);
  return new ItemState(id, ...texts).handle;
}

/** Frees an item. Returns `E_CONNECTED` if it is in a menu. */
export const free_item = items.methodOr(E_BAD_ARGUMENT, 'free_item', (item) => item.release());
/** Returns the name of an item. */
export const item_name = items.methodOrNull('item_name', ({ name }) => name);
/** Returns the description of an item, or `null` if it has none. */
export const item_description = items.methodOr(
  null,
  'item_description',
  ({ description }) => description || null,
);
/** Returns an item's index in its menu, counted from 0, or `ERR` if it is not in a menu. */
export const item_index = items.methodOr(ERR, 'item_index', ({ id }) => native.item_index(id));
/** Returns whether an item is in the part of a posted menu that is shown. */
export const item_visible = items.method('item_visible', ({ id }) => native.item_visible(id));
/** Selects or deselects an item, in a menu without `O_ONEVALUE`. */
export const set_item_value = items.setter('set_item_value', flag, native.set_item_value);
/** Returns whether an item is selected. */
export const item_value = items.getter('item_value', native.item_value);
const turn = changingOptions(native.item_opts, native.set_item_opts);
/** Replaces the options of an item. */
export const set_item_opts = items.options('set_item_opts', native.set_item_opts);
/** Turns on options of an item. */
export const item_opts_on = items.options('item_opts_on', turn.on);
/** Turns off options of an item. */
export const item_opts_off = items.options('item_opts_off', turn.off);
/** Returns the options of an item. */
export const item_opts = items.getter('item_opts', native.item_opts);
/** Stores a value of your choice with an item. */
export const set_item_userptr = items.userValueSetter('set_item_userptr');
/** Returns the value stored with an item, or `null`. */
export const item_userptr = items.userValueGetter('item_userptr');
