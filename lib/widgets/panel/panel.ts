import { CursesError } from '../../native/curses-error.js';
import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { checkExtent } from '../../core/check.js';
import { checkHandle, Handle, type SCREEN, type WINDOW } from '../../core/handle.js';
import { ERR, explain } from '../../core/status.js';
import { perScreen, requireScreen, type Widget, WindowState } from '../../screen/state.js';
import { Accessors } from '../shared/accessors.js';
import { checkUsableWindow, ResourceWithUserValue } from '../shared/container.js';

/** A window's place in a stack of overlapping windows. */
export type PANEL = Handle<'PANEL'>;

const panelsOf = perScreen((screen) => {
  const byId = new Map<Id, PanelState>();
  screen.cleanups.push(() => {
    for (const panel of byId.values()) panel.release();
  });
  return byId;
});

class PanelState extends ResourceWithUserValue<'PANEL'> implements Widget {
  constructor(public window: WindowState) {
    super('PANEL', native.new_panel(window.id));
    window.users.add(this);
    panelsOf(window.screen).set(this.id, this);
  }

  adviceIfInUse(): string | undefined {
    return native.panel_hidden(this.id) === 0
      ? 'Delete or hide it, or give it another window,'
      : undefined;
  }

  /** The library looks at a panel's window even to free the panel, so stdscr takes its place. */
  detachWindow(): void {
    native.replace_panel(this.id, this.window.screen.stdscr.id);
  }

  /** The id, for a call that would show or move the window. */
  idWithWindow(fn: string): Id {
    if (this.window.id !== 0) return this.id;
    throw new CursesError(
      'ERR_CURSES_DELETED',
      `${fn}: the window of this PANEL has been deleted. Give it another with replace_panel.`,
    );
  }

  release(): number {
    const result = native.del_panel(this.id);
    this.window.users.delete(this);
    panelsOf(this.window.screen).delete(this.id);
    this.markDeleted();
    return result;
  }
}

const panels = new Accessors<'PANEL', PanelState>('PANEL');

const stackCall = (fn: string, call: (panel: Id) => number): ((panel: PANEL | null) => number) =>
  panels.methodOr(ERR, fn, (panel) => explain(fn, call(panel.idWithWindow(fn))));

const neighbour =
  (fn: string, find: (panel: Id) => Id) =>
  (panel: PANEL | null): PANEL | null => {
    const id = panels.idOf(fn, panel);
    return panelsOf(requireScreen(fn)).get(find(id))?.handle ?? null;
  };

const outermost =
  (fn: string, find: (panel: Id) => Id) =>
  (screen?: SCREEN | null): PANEL | null => {
    if (screen !== null && screen !== undefined) checkHandle(fn, 'screen', screen, 'SCREEN');
    return neighbour(fn, find)(null);
  };

/** Creates a panel for a window, on top of the stack. */
export function new_panel(win: WINDOW): PANEL {
  return new PanelState(checkUsableWindow('new_panel', win)).handle;
}

/** Frees a panel, but not its window. */
export const del_panel = panels.methodOr(ERR, 'del_panel', (panel) => panel.release());
/** Hides a panel by removing it from the stack. */
export const hide_panel = panels.methodOr(ERR, 'hide_panel', ({ id }) =>
  explain('hide_panel', native.hide_panel(id), 'the panel is already hidden'),
);
/** Puts a panel, hidden or not, on top of the stack. */
export const show_panel = stackCall('show_panel', native.show_panel);
/** The same as `show_panel`. */
export const top_panel = stackCall('top_panel', native.show_panel);
/** Puts a panel at the bottom of the stack, above stdscr. */
export const bottom_panel = stackCall('bottom_panel', native.bottom_panel);
/** Returns whether a panel is hidden. */
export const panel_hidden = panels.method(
  'panel_hidden',
  ({ id }) => native.panel_hidden(id) !== 0,
);
/** Returns the window of a panel. */
export const panel_window = panels.methodOrNull(
  'panel_window',
  ({ window }): WINDOW => window.handle,
);
/** Returns the panel above this one. Pass `null` to get the bottom panel. */
export const panel_above = neighbour('panel_above', native.panel_above);
/** Returns the panel below this one. Pass `null` to get the top panel. */
export const panel_below = neighbour('panel_below', native.panel_below);
/** Returns the highest panel. */
export const ceiling_panel = outermost('ceiling_panel', native.panel_below);
/** Returns the lowest panel. */
export const ground_panel = outermost('ground_panel', native.panel_above);
/** Stores a value of your choice with a panel. */
export const set_panel_userptr = panels.userValueSetter('set_panel_userptr');
/** Returns the value stored with a panel, or `null`. */
export const panel_userptr = panels.userValueGetter('panel_userptr');

/**
 * Moves a panel's window. Use this instead of `mvwin`, so that the area that the panel covered is
 * repainted.
 */
export function move_panel(panel: PANEL, y: number, x: number): number {
  const fn = 'move_panel';
  const result = native.move_panel(
    panels.check(fn, panel).idWithWindow(fn),
    checkExtent(fn, 'y', y),
    checkExtent(fn, 'x', x),
  );
  return explain(fn, result, 'the window must stay wholly on the screen');
}

/** Replaces the window of a panel, at the same place in the stack. */
export function replace_panel(panel: PANEL, win: WINDOW): number {
  const state = panels.check('replace_panel', panel);
  const window = checkUsableWindow('replace_panel', win);
  if (window !== state.window) state.window.users.delete(state);
  state.window = window;
  window.users.add(state);
  return native.replace_panel(state.id, window.id);
}

/** Prepares all visible panels, in stacking order, for the next `doupdate`. */
export function update_panels(): void {
  requireScreen('update_panels');
  native.update_panels();
}
