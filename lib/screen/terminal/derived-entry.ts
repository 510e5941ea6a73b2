// Derives from a terminal's own entry one that has the features, for ncurses to load instead.
import { native } from '../../native/load.js';
import type { Bytes, Id } from '../../native/types.js';
import type { Features } from './modern.js';
import {
  ABSENT,
  compileEntry,
  type TerminfoEntry,
  FLAG_AT,
  NUMBER_AT,
  readEntry,
  STRING_AT,
} from './compiled-entry.js';

export const PALETTE_SIZE = 256;
/**
 * The 256 colours whose own numbers are the palette's, black to pure blue, follow all the others.
 */
export const FIRST_BLUE = 1 << 24;
const PAIRS = 1 << 16;
const COLORING = ['setaf', 'setab', 'setf', 'setb', 'scp', 'initc', 'initp', 'oc'];

type StringName = keyof typeof STRING_AT;

export interface DerivedEntry {
  /** The value of TERMINFO under which ncurses loads it. */
  source: Bytes;
  /** What is true of the terminal, but was taken out to keep ncurses from using it. */
  removed: ReadonlyMap<string, Bytes>;
  /** Whether a terminal was loaded from it. Some builds ignore TERMINFO, for root. */
  isIn: (terminal: Id) => boolean;
}

function colorSetter(plain: number, bright: number): Bytes {
  const level = (unit: number): Bytes => `%p1%{${unit}}%/%{255}%&%d`;
  return (
    `\x1b[%?%p1%{255}%>%t${plain}8;2;${level(65536)};${level(256)};%p1%{255}%&%d` +
    `%e%p1%{8}%<%t${plain}%p1%d%e%p1%{16}%<%t${bright}%p1%{8}%-%d%e${plain}8;5;%p1%d%;m`
  );
}

export function setStrings(
  entry: TerminfoEntry,
  values: Partial<Record<StringName, Bytes | null>>,
): void {
  for (const [name, value] of Object.entries(values))
    entry.strings.standard[STRING_AT[name as StringName]] = value;
}

function dropExtended({ flags, numbers, strings }: TerminfoEntry, ...names: string[]): void {
  for (const name of names)
    for (const kind of [flags, numbers, strings]) kind.extended.delete(name);
}

function addTrueColor(entry: TerminfoEntry): void {
  const { flags, numbers } = entry;
  setStrings(entry, {
    setaf: colorSetter(3, 9),
    setab: colorSetter(4, 10),
    scp: null,
    initp: null,
  });
  numbers.standard[NUMBER_AT.colors] = FIRST_BLUE + PALETTE_SIZE;
  numbers.standard[NUMBER_AT.pairs] = PAIRS;
  dropExtended(entry, 'RGB');
  flags.extended.set('RGB', true);
  numbers.extended.set('CO', PALETTE_SIZE);
}

/** The counts of colours and pairs stay, so that every call on them still succeeds. */
function removeColor(entry: TerminfoEntry): void {
  for (const name of COLORING) setStrings(entry, { [name]: null });
  setStrings(entry, { op: '' });
  entry.flags.standard[FLAG_AT.ccc] = false;
  entry.numbers.standard[NUMBER_AT.ncv] = ABSENT;
  dropExtended(entry, 'AX', 'Tc', 'setrgbf', 'setrgbb', 'setal', 'Setulc');
}

/**
 * ncurses sends the highlights only without `sgr`. It then trusts each capability that ends one
 * attribute to leave the others on, which standout's does not where standout is reverse.
 */
function addHighlights(
  entry: TerminfoEntry,
  { strikeout, undercurl, overline }: Features,
): Map<string, Bytes> {
  if (strikeout) setStrings(entry, { ehhlm: strikeout });
  if (undercurl) setStrings(entry, { elohlm: undercurl });
  if (overline) setStrings(entry, { ethlm: overline });
  const removed = new Map<string, Bytes>();
  const safeValues = { sgr: null, rmso: null, rmul: '\x1b[24m', ritm: '\x1b[23m' };
  for (const [name, value] of Object.entries(safeValues)) {
    const own = entry.strings.standard[STRING_AT[name as StringName]] ?? null;
    if (own === null || own === value) continue;
    removed.set(name, own);
    setStrings(entry, { [name]: null });
  }
  return removed;
}

/** Returns `undefined` if the terminal's own entry will do. */
export function deriveEntry(terminal: Id, features: Features): DerivedEntry | undefined {
  const losesColor =
    features.noColor && COLORING.some((name) => native.tigetstr(terminal, name) !== null);
  if (!features.trueColor && !features.highlights && !losesColor) return undefined;
  const entry = readEntry(terminal);
  if (features.trueColor) addTrueColor(entry);
  if (losesColor) removeColor(entry);
  const removed = features.highlights ? addHighlights(entry, features) : new Map<string, Bytes>();
  return derivedFrom(entry, removed);
}

export function derivedFrom(entry: TerminfoEntry, removed: DerivedEntry['removed']): DerivedEntry {
  const isIn = (loaded: Id): boolean =>
    Object.entries(STRING_AT).every(
      ([name, at]) => native.tigetstr(loaded, name) === entry.strings.standard[at],
    );
  return { source: compileEntry(entry), removed, isIn };
}

/** Runs a call that loads an entry, so that it finds the derived one. */
export function withDerivedEntry<T>(derived: DerivedEntry | undefined, load: () => T): T {
  if (derived === undefined) return load();
  // Without RGB, ncurses would make a palette of sixteen million colours.
  const hadNames = native.use_extended_names(true) !== 0;
  const own = native.swapTerminfo(derived.source, true);
  try {
    return load();
  } finally {
    native.swapTerminfo(own ?? '', own !== null);
    native.use_extended_names(hadNames);
  }
}
