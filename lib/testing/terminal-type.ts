// Reads a type of terminal from terminfo, and finds out whether the emulator can stand for it.
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { describe } from '../core/check.js';
import { loadTerminal, type TerminalState, UNMEASURED } from '../screen/terminal/terminal.js';
import { Emulator, type XtermModule } from './emulator.js';
import { textOf } from './search.js';

export function readEntry<T>(fn: string, term: string, read: (entry: TerminalState) => T): T {
  const entry = loadTerminal(term, -1, UNMEASURED);
  if (typeof entry === 'string') throw new CursesError('ERR_CURSES_TERMINAL', `${fn}: ${entry}.`);
  try {
    return read(entry);
  } finally {
    entry.release();
  }
}

/** Bytes for an empty screen, and the text and the cursor that must result. */
type Trial = [capability: string, bytes: Bytes, text: RegExp, cursor?: string];

/** Where each leaves the cursor, from row 2 and column 3. */
const MOVES = { cub1: '2,2', cuf1: '2,4', cuu1: '1,3', cud1: '3,3', cr: '2,0', home: '0,0' };
const STYLES = ['sgr0', 'smso', 'rmso', 'smul', 'rmul', 'bold', 'rev', 'op'];
const NOTHING = /^$/;

function trialsFor(term: string, entry: TerminalState): Trial[] {
  const of = (name: string, ...params: number[]): Bytes => entry.sequence(name, ...params);
  const [start, home] = [of('cup', 2, 3), of('cup', 0, 0)];
  // ncurses draws lines in Unicode on the Linux console, or if the entry has U8.
  const usesUnicode = term.includes('linux') || native.tigetnum(entry.id, 'U8') > 0;
  const line = usesUnicode ? undefined : /^(?:..)*?q(.)/s.exec(of('acsc'))?.[1];
  const optional: Trial[] = [
    ['clear', `x${of('clear')}`, NOTHING, '0,0'],
    ['smir', `ab${home}${of('smir')}${of('ich1') ? '' : 'x'}${of('rmir')}`, /^x?ab$/],
    ...Object.entries(MOVES).map(([name, to]): Trial => [name, start + of(name), NOTHING, to]),
    ...STYLES.map((name): Trial => [name, `${of(name)}${home}x`, /^x$/]),
  ];
  const trials = optional.filter(([name]) => of(name) !== '');
  if (line) trials.push(['acsc', of('smcup') + of('enacs') + of('smacs') + line, /^[─-]$/]);
  return [['cup', start, NOTHING, '2,3'], ...trials];
}

/** Returns what the emulator would do differently from a terminal of this type. */
function differenceFrom(
  term: string,
  entry: TerminalState,
  xterm: XtermModule,
): string | undefined {
  const emulator = new Emulator(xterm, 5, 10, () => undefined);
  for (const [capability, bytes, text, cursor] of trialsFor(term, entry)) {
    emulator.write(`\x1bc${bytes}`);
    const isInPlace = cursor === undefined || cursor === String(emulator.cursor());
    if (!isInPlace || !text.test(textOf(emulator.textRows()).trim()))
      return `it does not understand that entry's ${capability}`;
  }
  return undefined;
}

const emulated = new Map<string, { wrapsAtOnce: boolean }>();

/** Throws for a type that the emulator would garble. Otherwise it returns how the type wraps. */
export function requireEmulated(
  fn: string,
  term: string,
  xterm: XtermModule,
): { wrapsAtOnce: boolean } {
  const known = emulated.get(term);
  if (known) return known;
  return readEntry(fn, term, (entry) => {
    const difference = differenceFrom(term, entry, xterm);
    if (difference !== undefined)
      throw new CursesError(
        'ERR_CURSES_TERMINAL',
        `${fn}: the emulator cannot stand for ${describe(term)}, because ${difference}. Choose a ` +
          'type of the family of xterm and the VT100, or use openTerminal, which can be any terminal.',
      );
    const has = (flag: string): boolean => native.tigetflag(entry.id, flag) > 0;
    const wrapping = { wrapsAtOnce: has('am') && !has('xenl') };
    emulated.set(term, wrapping);
    return wrapping;
  });
}
