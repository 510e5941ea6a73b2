// Builds the getters and setters of panels, items, menus, fields and forms.
import type { Bytes, Id } from '../../native/types.js';
import { checkBytes } from '../../core/bytes.js';
import { checkCharacter } from '../../text/character.js';
import { checkFlag, checkFunction, checkInt, checkMask } from '../../core/check.js';
import { checkHandle, Handle, type WINDOW } from '../../core/handle.js';
import { lacksPair, unpackPair } from '../../core/pair.js';
import { fail, failNull } from '../../core/status.js';
import type { attr_t, Character, Flag } from '../../core/types.js';
import { E_BAD_ARGUMENT, E_OK } from './codes.js';
import {
  checkUsableWindow,
  Container,
  defaultUserValues,
  type ContainerEntry,
  type HookName,
  ResourceWithUserValue,
  type WindowRole,
} from './container.js';
import { explainCode } from './result.js';

type Get<T = number> = (id: Id) => T;
type Put<T = number> = (id: Id, value: T) => number;
type Check<Given, T> = (fn: string, value: Given) => T | undefined;

export const integer =
  (param: string): Check<number, number> =>
  (fn, value) =>
    checkInt(fn, param, value);
export const flag: Check<Flag, boolean> = (fn, on) => checkFlag(fn, 'on', on);

/** Returns `undefined` for a pair that the terminal lacks. */
export const rendition: Check<attr_t, number> = (fn, attrs) => {
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, unpackPair(mask)) ? undefined : mask;
};

/** For the `_opts_on` and `_opts_off` functions. They use the setter, so that its guards apply. */
export const changingOptions = (get: Get, put: Put): Record<'on' | 'off', Put> => ({
  on: (id, options) => put(id, get(id) | options),
  off: (id, options) => put(id, get(id) & ~options),
});

/** The libraries keep a padding character in one byte, and refuse what is not printable. */
export const padding: Check<Character, number> = (fn, ch) => {
  const checked = checkCharacter(fn, 'ch', ch);
  return typeof checked === 'number' && checked === (checked & 0x7f) ? checked : 0;
};

/**
 * Returns `null` only for `null`. The plain form comes first for calls, and again last, which is
 * where TypeScript looks when the function is passed as a value.
 */
export interface NullForNull<Given, Result> {
  (handle: Given): Result;
  (handle: Given | null): Result | null;
  (handle: Given): Result;
}

export class Accessors<Kind extends string, State extends ResourceWithUserValue<Kind>> {
  readonly #param: string;

  constructor(private readonly kind: Kind) {
    this.#param = kind.toLowerCase();
  }

  check(fn: string, handle: unknown): State {
    return checkHandle<State>(fn, this.#param, handle, this.kind);
  }

  /** `null` stands for the defaults that new objects start with. */
  idOf(fn: string, handle: unknown): Id {
    return handle === null ? 0 : this.check(fn, handle).id;
  }

  /** A getter that accepts `null`, and then returns the default. */
  getter<T>(fn: string, get: Get<T>): (handle: Handle<Kind> | null) => T {
    return (handle) => get(this.idOf(fn, handle));
  }

  method<T>(fn: string, get: (state: State) => T): (handle: Handle<Kind>) => T {
    return (handle) => get(this.check(fn, handle));
  }

  /** For a call to which C programs pass NULL, and get `failure`. */
  methodOr<T, Failure extends number | null>(
    failure: Failure,
    fn: string,
    get: (state: State) => T,
  ): (handle: Handle<Kind> | null) => T | Failure {
    return (handle) => {
      if (handle !== null) return get(this.check(fn, handle));
      fail(fn, `the ${this.#param} is null`);
      return failure;
    };
  }

  methodOrNull<T>(fn: string, get: (state: State) => T): NullForNull<Handle<Kind>, T> {
    return this.methodOr(null, fn, get) as NullForNull<Handle<Kind>, T>;
  }

  setter<Given, T>(
    fn: string,
    check: Check<Given, T>,
    put: Put<T>,
  ): (handle: Handle<Kind> | null, value: Given) => number {
    return (handle, value) => {
      const id = this.idOf(fn, handle);
      const checked = check(fn, value);
      return checked === undefined ? E_BAD_ARGUMENT : explainCode(fn, put(id, checked));
    };
  }

  options(fn: string, put: Put): (handle: Handle<Kind> | null, options: number) => number {
    return this.setter(fn, (_, options: number) => checkMask(fn, 'options', options), put);
  }

  userValueSetter(fn: string): (handle: Handle<Kind> | null, value: unknown) => number {
    return (handle, value) => {
      if (handle !== null) this.check(fn, handle).userValue = value;
      else if (this.kind === 'PANEL') return fail(fn, 'the panel is null');
      else defaultUserValues.set(this.kind, value);
      return E_OK;
    };
  }

  userValueGetter(fn: string): (handle: Handle<Kind> | null) => unknown {
    return (handle) =>
      handle === null
        ? (defaultUserValues.get(this.kind) ?? null)
        : this.check(fn, handle).userValue;
  }
}

/** A callback of a menu or form. Its result is ignored. */
export type Hook<Target> = (target: Target) => unknown;

export class ContainerAccessors<
  Kind extends string,
  State extends Container<Kind, ContainerEntry>,
> extends Accessors<Kind, State> {
  hookSetter(
    fn: string,
    name: HookName,
  ): (handle: Handle<Kind>, hook: Hook<Handle<Kind>> | null) => number {
    return (handle, hook) => {
      this.check(fn, handle).hooks[name] = hook === null ? null : checkFunction(fn, 'hook', hook);
      return E_OK;
    };
  }

  hookGetter(fn: string, name: HookName): (handle: Handle<Kind>) => Hook<Handle<Kind>> | null {
    return this.method(fn, ({ hooks }) => hooks[name] ?? null);
  }

  windowSetter(fn: string, role: WindowRole): (handle: Handle<Kind>, win: WINDOW | null) => number {
    return (handle, win) => {
      const state = this.check(fn, handle);
      const window = win === null ? state.screen.stdscr : checkUsableWindow(fn, win);
      return explainCode(fn, state.setWindow(role, window));
    };
  }

  windowGetter(fn: string, role: WindowRole): (handle: Handle<Kind>) => WINDOW {
    return this.method(fn, ({ windows }) => windows[role].handle);
  }
}

export function requestNamer(
  fn: string,
  nameOf: (request: number) => string | null,
): (request: number) => string | null {
  return (request) =>
    nameOf(checkInt(fn, 'request', request)) ?? failNull(fn, 'that is no request');
}

export function requestFinder(fn: string, find: (name: Bytes) => number): (name: string) => number {
  return (name) => {
    const request = find(checkBytes(fn, 'name', name));
    return request < 0 ? explainCode(fn, request, 'no request has that name') : request;
  };
}
