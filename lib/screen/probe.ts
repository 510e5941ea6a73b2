// Finds out what a screen would be like on a terminal, before ncurses is asked to open it.
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import { describe } from '../core/check.js';
import type { Connection } from './connection.js';
import { readEntry } from './terminal/compiled-entry.js';
import { derivedFrom } from './terminal/derived-entry.js';
import { isLikeVt100, makeInline } from './terminal/inline-entry.js';
import { addMarkers, type RealColors, realColorsOf } from './terminal/marker-entry.js';
import { inlineHeight } from './inline.js';
import type { InlineOptions, InlineState } from './state.js';
import {
  loadsDerived,
  loadTerminal,
  type SizePolicy,
  type TerminalState,
} from './terminal/terminal.js';
import { factsOf, type TerminalFacts } from './terminal/known.js';

interface ProbedTerminal extends Pick<TerminalState, 'features' | 'derived'> {
  type: string;
  facts: TerminalFacts;
  rows: number;
  cols: number;
  hasHardwareLabels: boolean;
  /** Set if an inline screen was asked for, and this terminal can have one. */
  inline?: InlineState | undefined;
  /** Set if the entry has markers in place of colours. */
  realColors?: RealColors | undefined;
}

/**
 * No real entry has more. ncurses allocates a table for each, and exits if there is no room for it.
 */
const ENTRY_LIMITS = { colors: 1 << 25, pairs: 1 << 20 };

/** Returns what differs if the screen is inline or has markers, and ncurses loads that entry. */
function deriveForScreen(
  terminal: TerminalState,
  found: ProbedTerminal,
  wanted: InlineOptions | undefined,
): Partial<ProbedTerminal> {
  const inline = wanted && isLikeVt100(terminal) ? wanted : undefined;
  const realColors = realColorsOf(terminal);
  if (!inline && !realColors) return {};
  const entry = readEntry(terminal.id);
  const rows = inline ? inlineHeight(inline.rows, found.rows) : found.rows;
  if (inline) makeInline(entry, rows, found.cols);
  if (realColors) addMarkers(entry, realColors);
  const derived = derivedFrom(entry, terminal.derived?.removed ?? new Map());
  if (!loadsDerived(derived, found.type, terminal.fd)) return {};
  const insertsRows = terminal.sequence('il', 2) === '\x1b[2L';
  const state = inline && { wantedRows: inline.rows, insertsRows, resizedAt: -Infinity };
  return { rows, derived, realColors, inline: state };
}

/** Finds the first usable type. A failed newterm would leave ncurses half set up. */
export function probe(
  fn: string,
  { types, outputFd, inline }: Connection,
  policy: SizePolicy,
): ProbedTerminal {
  let firstReason: string | undefined;
  for (const type of types) {
    const terminal = loadTerminal(type, outputFd, policy, types[0]);
    if (typeof terminal === 'string') {
      firstReason ??= terminal;
      continue;
    }
    const number = (name: string): number => native.tigetnum(terminal.id, name);
    const found = {
      type,
      facts: factsOf(types[0] ?? type, terminal),
      rows: number('lines'),
      cols: number('cols'),
      hasHardwareLabels: number('nlab') > 0,
      features: terminal.features,
      derived: terminal.derived,
    };
    const excess = Object.entries(ENTRY_LIMITS).find(([name, most]) => number(name) > most);
    Object.assign(found, deriveForScreen(terminal, found, inline));
    terminal.release();
    if (excess === undefined) return found;
    firstReason ??= `the entry for TERM=${describe(type)} claims more than ${excess[1]} ${excess[0]}. Compile it again with fewer`;
  }
  throw new CursesError('ERR_CURSES_TERMINAL', `${fn}: ${firstReason ?? 'no terminal type'}.`);
}
