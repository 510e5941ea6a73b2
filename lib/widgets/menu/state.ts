import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { Handle } from '../../core/handle.js';
import { ByteDecoder } from '../../text/byte-decoder.js';
import { perScreen, ScreenState } from '../../screen/state.js';
import { Accessors, ContainerAccessors } from '../shared/accessors.js';
import { allowingCallbacks } from '../shared/callbacks.js';
import { E_OK } from '../shared/codes.js';
import { Container, ResourceWithUserValue, type WindowRole } from '../shared/container.js';
import { explainCode } from '../shared/result.js';

/** An entry of a menu. */
export type ITEM = Handle<'ITEM'>;
/** A list of items to choose from. */
export type MENU = Handle<'MENU'>;

/** Items can be made before there is a screen. */
export const itemsById = new Map<Id, ItemState>();

export const menusOf = perScreen((screen) => {
  const live = new Set<MenuState>();
  screen.cleanups.push(() => {
    for (const menu of live) {
      menu.hooks = {};
      native.unpost_menu(menu.id);
      menu.release();
    }
    for (const item of itemsById.values()) item.release();
  });
  return live;
});

export class ItemState extends ResourceWithUserValue<'ITEM'> {
  container: MenuState | undefined;

  constructor(
    id: Id,
    readonly name: string,
    readonly description: string,
  ) {
    super('ITEM', id);
    itemsById.set(id, this);
  }

  release(): number {
    const result = explainCode('free_item', native.free_item(this.id));
    if (result !== E_OK) return result;
    itemsById.delete(this.id);
    this.markDeleted();
    return result;
  }
}

export class MenuState extends Container<'MENU', ItemState> {
  readonly typedBytes = new ByteDecoder();
  /** The pattern, once it has a character that the library cannot match. */
  widePattern = '';

  constructor(screen: ScreenState) {
    super('MENU', native.newMenu(), screen);
    menusOf(screen).add(this);
  }

  protected putWindow(role: WindowRole, win: Id): number {
    return (role === 'win' ? native.set_menu_win : native.set_menu_sub)(this.id, win);
  }

  release(): number {
    const result = explainCode('free_menu', native.free_menu(this.id));
    if (result !== E_OK) return result;
    menusOf(this.screen).delete(this);
    this.forget();
    return result;
  }
}

export const menus = new ContainerAccessors<'MENU', MenuState>('MENU');
export const items = new Accessors<'ITEM', ItemState>('ITEM');

/** Makes a call that posts a menu or moves through it, and so may run its hooks. */
export function navigating(fn: string, menu: MenuState, call: (menu: Id) => number): number {
  return explainCode(
    fn,
    allowingCallbacks(menu.screen, () => call(menu.id)),
  );
}
