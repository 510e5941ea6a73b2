import { CursesError } from '../native/curses-error.js';
import type { Id } from '../native/types.js';
import { typeError } from './check.js';
import { lastError } from './status.js';

/** What the facade knows about one native object. */
export interface Resource {
  readonly kind: string;
  /** 0 once the object is deleted. */
  readonly id: Id;
  /** Deletes the object as its C function does. */
  release(): unknown;
}

const CONSTRUCTOR_KEY = Symbol('ncursesw');
let resourceIn: (value: object) => Resource | undefined;
let liveResourceIn: (value: object, kind: string) => Resource | undefined;
let clearLiveKind: (handle: Handle<string>) => void;

/**
 * An opaque reference to a native object. It is freed as in C or by `using`, never by the
 * collector.
 */
export class Handle<Kind extends string> {
  readonly #resource: Resource;
  /** Kept here too, as resources have too many shapes for the optimiser to read them quickly. */
  #liveKind: string;
  declare protected readonly kind: Kind;

  static {
    resourceIn = (value): Resource | undefined =>
      #resource in value ? value.#resource : undefined;
    liveResourceIn = (value, kind): Resource | undefined =>
      #liveKind in value && value.#liveKind === kind ? value.#resource : undefined;
    clearLiveKind = (handle): void => void (handle.#liveKind = '');
  }

  /** @internal */
  constructor(key: symbol, resource: Resource, kind: Kind) {
    if (key !== CONSTRUCTOR_KEY)
      throw new TypeError('Handles are made by the functions of ncursesw');
    this.#resource = resource;
    this.#liveKind = kind;
  }

  get [Symbol.toStringTag](): string {
    return this.#resource.kind;
  }

  /** Frees the object unless that is done already. Throws if it is still in use. */
  [Symbol.dispose](): void {
    const resource = this.#resource;
    if (resource.id !== 0) resource.release();
    if (resource.id !== 0) throw new CursesError('ERR_CURSES_IN_USE', lastError() ?? resource.kind);
  }
}

/** A window, subwindow or pad. */
export type WINDOW = Handle<'WINDOW'>;
/** A terminal that curses draws on. */
export type SCREEN = Handle<'SCREEN'>;
/** A loaded terminfo entry. */
export type TERMINAL = Handle<'TERMINAL'>;

/** The base of every kind of resource: ties it to its one handle. */
export abstract class NativeResource<Kind extends string> implements Resource {
  // Declared only: in a base of many classes, assigning to a field that is defined is slow.
  declare readonly kind: Kind;
  declare id: Id;
  declare readonly handle: Handle<Kind>;

  constructor(kind: Kind, id: Id) {
    this.kind = kind;
    this.id = id;
    this.handle = new Handle(CONSTRUCTOR_KEY, this, kind);
  }

  abstract release(): unknown;

  /** Once the native object is gone. */
  markDeleted(): void {
    this.id = 0;
    clearLiveKind(this.handle);
  }
}

/** The resource behind a value, live or deleted, if it is a handle at all. */
export function resourceOf(value: unknown): Resource | undefined {
  return typeof value === 'object' && value !== null ? resourceIn(value) : undefined;
}

export const liveResource = (value: unknown, kind: string): Resource | undefined =>
  typeof value === 'object' && value !== null ? liveResourceIn(value, kind) : undefined;

/** The live resource behind an argument. */
export function checkHandle<R extends Resource>(
  fn: string,
  param: string,
  value: unknown,
  kind: R['kind'],
): R {
  const resource = liveResource(value, kind);
  if (resource !== undefined) return resource as R;
  throw handleError(fn, param, value, kind);
}

const COPIED_VARIABLE_HINT =
  '. stdscr, curscr and cur_term are null until a screen opens, and a copy made by destructuring ' +
  'stays null, as one of LINES stays 0. Read them from the module at each use (curses.stdscr), ' +
  'or name them in an import statement.';

/** The error for a value that is not a live handle of this kind. */
export function handleError(fn: string, param: string, value: unknown, kind: string): Error {
  const resource = resourceOf(value);
  if (resource === undefined) {
    const error = typeError(fn, param, `a handle of type ${kind}`, value);
    if (value === null && (kind === 'WINDOW' || kind === 'TERMINAL'))
      error.message += COPIED_VARIABLE_HINT;
    return error;
  }
  if (resource.kind !== kind) {
    return new TypeError(
      `${fn}: ${param} must be a handle of type ${kind}, but got one of type ${resource.kind}`,
    );
  }
  return new CursesError(
    'ERR_CURSES_DELETED',
    `${fn}: this ${kind} has been deleted, by its own function or with its screen. Make a new one.`,
  );
}

/** The error for a constructor for which C returns NULL. */
export function creationError(fn: string, advice: string): CursesError {
  return new CursesError('ERR_CURSES_CREATE', `${fn}: ${advice}.`);
}
