// What menus and forms have in common: entries, two windows and four hooks.
import type { Id } from '../../native/types.js';
import { checkArray, rangeError } from '../../core/check.js';
import { checkHandle, Handle, NativeResource, type Resource } from '../../core/handle.js';
import {
  checkWindow,
  refuseScreenImage,
  ScreenState,
  type Widget,
  WindowState,
} from '../../screen/state.js';
import { callbacksOf } from './callbacks.js';
import { E_CONNECTED, E_OK, E_POSTED } from './codes.js';

const MAX_ENTRIES = 32767;

/** The order of the add-on's hook events. */
const HOOKS = ['init', 'term', 'entryInit', 'entryTerm'] as const;
export type HookName = (typeof HOOKS)[number];

/** By kind, the user pointer that new objects start with. */
export const defaultUserValues = new Map<string, unknown>();

/** A resource that has a user pointer. */
export abstract class ResourceWithUserValue<Kind extends string> extends NativeResource<Kind> {
  userValue: unknown = defaultUserValues.get(this.kind) ?? null;
}

export interface ContainerEntry extends Resource {
  container: unknown;
}

export type WindowRole = 'win' | 'sub';

export abstract class Container<Kind extends string, Member extends ContainerEntry>
  extends ResourceWithUserValue<Kind>
  implements Widget
{
  entries: Member[] = [];
  posted = false;
  readonly windows: Record<WindowRole, WindowState>;
  hooks: Partial<Record<HookName, ((handle: Handle<Kind>) => unknown) | null>> = {};

  constructor(
    kind: Kind,
    id: Id,
    readonly screen: ScreenState,
  ) {
    super(kind, id);
    this.windows = { win: screen.stdscr, sub: screen.stdscr };
    callbacksOf(screen).handlers.set(id, (event) => {
      this.duringCallback(() => this.hooks[HOOKS[event] as HookName]?.(this.handle));
      return true;
    });
  }

  /** How many of this container's own callbacks are running. */
  runningCallbacks = 0;

  duringCallback<T>(run: () => T): T {
    this.runningCallbacks++;
    try {
      return run();
    } finally {
      this.runningCallbacks--;
    }
  }

  /**
   * Both libraries leave things half connected when they find a bad entry, so it is found first.
   */
  connect(entries: Member[], call: (id: Id, entries: Id[]) => number): number {
    if (this.posted || this.runningCallbacks > 0) return E_POSTED;
    const isTaken = ({ container }: ContainerEntry): boolean =>
      container !== undefined && container !== this;
    if (entries.some(isTaken) || new Set(entries).size < entries.length) return E_CONNECTED;
    const result = call(
      this.id,
      entries.map(({ id }) => id),
    );
    if (result === E_OK) this.#setEntries(entries);
    return result;
  }

  #setEntries(entries: Member[]): void {
    for (const entry of this.entries) entry.container = undefined;
    for (const entry of entries) entry.container = this;
    this.entries = entries;
  }

  protected abstract putWindow(role: WindowRole, win: Id): number;

  setWindow(role: WindowRole, win: WindowState): number {
    const result = this.putWindow(role, win.id);
    if (result === E_OK) this.#useWindow(role, win);
    return result;
  }

  adviceIfInUse(): string | undefined {
    if (this.runningCallbacks > 0) return 'Return from its hook or check';
    return this.posted ? 'Unpost it' : undefined;
  }

  detachWindow(win: WindowState): void {
    for (const role of ['sub', 'win'] as const)
      if (this.windows[role] === win) this.setWindow(role, this.screen.stdscr);
  }

  #useWindow(role: WindowRole, win: WindowState): void {
    const { windows } = this;
    const previous = windows[role];
    windows[role] = win;
    if (previous !== windows.win && previous !== windows.sub) previous.users.delete(this);
    win.users.add(this);
  }

  /** Releases its entries and windows, once the native object is freed. */
  protected forget(): void {
    callbacksOf(this.screen).handlers.delete(this.id);
    this.#setEntries([]);
    for (const used of Object.values(this.windows)) used.users.delete(this);
    this.markDeleted();
  }
}

/** A copy of an array, which a `null` ends, as in C. */
export function checkList<T>(fn: string, param: string, list: readonly T[]): T[] {
  const { length } = checkArray(fn, param, list);
  const given = Array.from(
    { length: Math.min(length, MAX_ENTRIES + 1) },
    (_, index) => list[index] as T,
  );
  const end = given.findIndex((entry) => entry === null);
  if (end >= 0) return given.slice(0, end);
  if (length > MAX_ENTRIES)
    throw rangeError(fn, `the number of ${param}`, `at most ${MAX_ENTRIES}`, length);
  return given;
}

export function checkEntries<R extends Resource>(
  fn: string,
  param: string,
  handles: readonly unknown[] | null,
  kind: R['kind'],
): R[] {
  if (handles === null) return [];
  return checkList(fn, param, handles).map((handle, index) =>
    checkHandle<R>(fn, `${param}[${index}]`, handle, kind),
  );
}

/** A window that a panel, menu or form may point at. */
export function checkUsableWindow(fn: string, win: unknown): WindowState {
  const state = checkWindow(fn, win);
  if (refuseScreenImage(fn, state))
    throw new TypeError(`${fn}: win must be stdscr or a window of your own, but got ${state.role}`);
  return state;
}
