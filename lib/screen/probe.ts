// Finds out what a screen would be like on a terminal, before ncurses is asked to open it.
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import { describe } from '../core/check.js';
import type { Connection } from './connection.js';
import { deriveInlineEntry } from './terminal/inline-entry.js';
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
  inline?: InlineState;
}

/**
 * No real entry has more. ncurses allocates a table for each, and exits if there is no room for it.
 */
const ENTRY_LIMITS = { colors: 1 << 25, pairs: 1 << 20 };

/** Returns what differs for an inline screen, if the terminal can have one. */
function probeInline(
  terminal: TerminalState,
  found: ProbedTerminal,
  inline: InlineOptions,
): Partial<ProbedTerminal> {
  const rows = inlineHeight(inline.rows, found.rows);
  const derived = deriveInlineEntry(terminal, rows, found.cols);
  if (!derived || !loadsDerived(derived, found.type, terminal.fd)) return {};
  const insertsRows = terminal.sequence('il', 2) === '\x1b[2L';
  return { rows, derived, inline: { wantedRows: inline.rows, insertsRows, resizedAt: -Infinity } };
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
    if (inline) Object.assign(found, probeInline(terminal, found, inline));
    terminal.release();
    if (excess === undefined) return found;
    firstReason ??= `the entry for TERM=${describe(type)} claims more than ${excess[1]} ${excess[0]}. Compile it again with fewer`;
  }
  throw new CursesError('ERR_CURSES_TERMINAL', `${fn}: ${firstReason ?? 'no terminal type'}.`);
}
