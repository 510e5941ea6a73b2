import { CursesError } from '../../native/curses-error.js';
import { native } from '../../native/load.js';
import { inlineRemedy } from '../../native/remedy.js';
import type { Bytes, Id } from '../../native/types.js';
import { toBytes } from '../../core/bytes.js';
import { describe } from '../../core/check.js';
import { NativeResource } from '../../core/handle.js';
import { fail } from '../../core/status.js';
import { setTerminalVariable } from '../../core/variables.js';
import { type DerivedEntry, deriveEntry, withDerivedEntry } from './derived-entry.js';
import {
  type Features,
  featuresFor,
  NO_FEATURES,
  usesModernTerminal,
  withoutEntry,
} from './modern.js';

/** Given numbers, such a capability has ncurses read them as pointers, or leave its stack. */
const takesText = (format: Bytes): boolean =>
  /%(?:l|[-:# \d.]*s)/.test(format.replace(/%%|%'.'/gs, ''));

export class TerminalState extends NativeResource<'TERMINAL'> {
  constructor(
    id: Id,
    /** Where `putp` and `vidattr` write. */
    readonly fd: number,
    readonly belongsToScreen = false,
    readonly features: Features = NO_FEATURES,
    readonly derived?: DerivedEntry,
  ) {
    super('TERMINAL', id);
  }

  release(): number {
    if (this.belongsToScreen) {
      return fail('del_curterm', 'the screen draws on this terminal, and delscreen frees it');
    }
    const result = native.del_curterm(this.id);
    this.forget();
    return result;
  }

  forget(): void {
    this.markDeleted();
    if (currentTerminal === this) setCurrentTerminal(undefined);
  }

  /** A capability with its parameters filled in and its padding removed. Empty if absent. */
  sequence(name: string, ...params: number[]): Bytes {
    const format = native.tigetstr(this.id, name) ?? '';
    if (params.length > 0 && takesText(format)) return '';
    const bytes = params.length > 0 && format ? native.tparm(this.id, format, params, []) : format;
    return (bytes ?? '').replace(/\$<[\d.]+[*/]*>/g, '');
  }

  /** Writes to the terminal, after whatever the screen has buffered. */
  write(bytes: Bytes): number {
    return native.write(this.id, bytes, this.fd);
  }
}

export let currentTerminal: TerminalState | undefined;

export function setCurrentTerminal(terminal: TerminalState | undefined): void {
  currentTerminal = terminal;
  setTerminalVariable(terminal?.handle);
}

export const NO_TERMINAL = 'no terminal is set up; call initscr, newterm or setupterm first';

export function requireTerminal(fn: string): TerminalState {
  if (currentTerminal !== undefined) return currentTerminal;
  throw new CursesError('ERR_CURSES_NO_SCREEN', `${fn}: ${NO_TERMINAL}.`);
}

/** Where the size of the next screen or terminal comes from: `use_env` and `use_tioctl`. */
export interface SizePolicy {
  useEnv: boolean;
  useTioctl: boolean;
}

export const sizePolicy: SizePolicy = { useEnv: true, useTioctl: false };

/** The size is then the entry's own. */
export const UNMEASURED: SizePolicy = { useEnv: false, useTioctl: false };

/** Runs `load` under a size policy. At other times ncurses is kept from measuring anything. */
export function withSizePolicy<T>(policy: SizePolicy, load: () => T): T {
  native.use_env(policy.useEnv);
  native.use_tioctl(policy.useTioctl);
  const result = load();
  native.use_env(false);
  native.use_tioctl(false);
  return result;
}

/** Loads the entry that is derived from a terminal's own, or failing that the terminal's own. */
function loadModern(
  type: string,
  fd: number,
  policy: SizePolicy,
  term: string,
): TerminalState | string {
  // The size is not measured, because the current size would become part of the entry.
  const own = loadOwn(type, fd, UNMEASURED);
  if (typeof own === 'string') return own;
  const features = featuresFor(term, own);
  const derived = deriveEntry(own.id, features);
  own.release();
  const [id] = withDerivedEntry(derived, () => setUp(type, fd, policy));
  if (id === 0) return loadOwn(type, fd, policy);
  return derived?.isIn(id) === false
    ? new TerminalState(id, fd, false, withoutEntry(features))
    : new TerminalState(id, fd, false, features, derived);
}

/** Whether this build of ncurses loads the derived entry. */
export function loadsDerived(derived: DerivedEntry, type: string, fd: number): boolean {
  const [id] = withDerivedEntry(derived, () => setUp(type, fd, UNMEASURED));
  if (id === 0) return false;
  const isLoaded = derived.isIn(id);
  native.del_curterm(id);
  return isLoaded;
}

/** The add-on's addition to the values of `errret`. */
export const DAMAGED_ENTRY = -2;

const setUp = (type: string, fd: number, policy: SizePolicy): [terminal: Id, errret: number] =>
  withSizePolicy(policy, () => native.setupterm(toBytes(type), fd));

/**
 * Loads a terminfo entry, or returns the reason why it cannot be used. `term` is the type that was
 * asked for, if `type` is used in its place.
 */
export function loadTerminal(
  type: string,
  fd: number,
  policy = sizePolicy,
  term = type,
): TerminalState | string {
  return usesModernTerminal() ? loadModern(type, fd, policy, term) : loadOwn(type, fd, policy);
}

function loadOwn(type: string, fd: number, policy: SizePolicy): TerminalState | string {
  if (type === '')
    return 'TERM is not set. Set it to the type of the terminal, such as TERM=xterm-256color';
  const [id, errret] = setUp(type, fd, policy);
  if (id !== 0) return new TerminalState(id, fd);
  if (errret === DAMAGED_ENTRY)
    return `TERM=${describe(type)} has a damaged terminfo entry. Compile or install it again`;
  // ncurses reports a generic entry as it does a missing one.
  if (errret === 1 || native.hasRefusedEntry(toBytes(type)))
    return `TERM=${describe(type)} is a printing or generic terminal. Set TERM to a screen's type`;
  const [fallback] = native.setupterm('vt100', fd);
  if (fallback === 0) {
    return `TERM=${describe(type)} cannot be looked up, as there is no terminfo database. Install one (${inlineRemedy('terminfo')})`;
  }
  native.del_curterm(fallback);
  return (
    `TERM=${describe(type)} is not in the terminfo database. ` +
    `Set TERM to a known type, such as xterm-256color, or install more entries (${inlineRemedy('terminfo')})`
  );
}
