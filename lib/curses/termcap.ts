import { native } from '../native/load.js';
import { checkBytes, fromBytes } from '../core/bytes.js';
import { checkBetween, describe, MAX_SIDE, rangeError } from '../core/check.js';
import { fail, failNull } from '../core/status.js';
import { readVariables } from '../core/variables.js';
import {
  currentTerminal,
  DAMAGED_ENTRY,
  withSizePolicy,
  setCurrentTerminal,
  sizePolicy,
  TerminalState,
} from '../screen/terminal/terminal.js';
import { checkParameters } from './format/parameters.js';
import { capabilityReader, LACKS_CAPABILITY, stringReader } from './operation/capability.js';

const STDOUT = 1;
/** The conversions that ncurses's termcap interpreter can run without leaving its buffers. */
const TERMCAP_FORMAT = /^(?:[^%]|%(?:[d23.%rin]|\+.|>..))*$/s;

/**
 * Loads a terminal's entry and makes it `cur_term`. `null` selects the type in `TERM`. Returns 1 on
 * success, 0 if the type is unknown, or -1 if there is no database.
 */
export function tgetent(type: string | null): number {
  const name = checkBytes('tgetent', 'type', type === null ? (process.env.TERM ?? '') : type);
  const [id, status] = withSizePolicy(sizePolicy, () => native.tgetent(name, STDOUT));
  if (id === 0) fail('tgetent', `there is no usable entry for ${describe(name)}`);
  else setCurrentTerminal(new TerminalState(id, STDOUT));
  readVariables();
  return status === DAMAGED_ENTRY ? 0 : status;
}

/** Returns a boolean capability, by its two-letter name, as 1 or 0. */
export const tgetflag = capabilityReader('tgetflag', native.tgetflag);
/** Returns a numeric capability by its two-letter name, or -1 if the terminal does not have it. */
export const tgetnum = capabilityReader('tgetnum', native.tgetnum);
/**
 * Returns a string capability by its two-letter name, or `null` if the terminal does not have it.
 */
export const tgetstr = stringReader('tgetstr', native.tgetstr);

/** Substitutes a position into a cursor movement capability. The column comes before the row. */
export function tgoto(capability: string | null, col: number, row: number): string | null {
  const fn = 'tgoto';
  checkBetween(fn, 'col', col, 0, MAX_SIDE);
  checkBetween(fn, 'row', row, 0, MAX_SIDE);
  if (capability === null) return failNull(fn, LACKS_CAPABILITY);
  const format = checkBytes(fn, 'capability', capability);
  const isTerminfo = /^(?:[^%]|%[^p])*(?:%p|\$<)/s.test(format);
  // Some builds of ncurses run every format as terminfo.
  checkParameters(fn, format, [row, col]);
  if (!isTerminfo && !TERMCAP_FORMAT.test(format))
    throw rangeError(fn, 'capability', "in termcap's syntax", capability);
  return (
    fromBytes(native.tgoto(currentTerminal?.id ?? 0, format, col, row)) ??
    failNull(fn, 'ncurses refused the capability')
  );
}
