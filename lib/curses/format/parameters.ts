// Checks a parameterised capability before ncurses runs it. ncurses trusts the string to say which
// arguments are pointers, and never to divide INT_MIN by -1.
import type { Bytes } from '../../native/types.js';
import { checkBytes } from '../../core/bytes.js';
import { checkInt, rangeError } from '../../core/check.js';

const MAX_PARAMETERS = 9;
const STACK_SIZE = 20;
const TOKEN =
  /[^%]+|%(?:p[1-9]|[Pg][a-zA-Z]|'.'|\{\d{1,9}\}|(?:[# ]{0,2}|:[-# ]{0,3})\d{0,4}(?:\.\d{0,4})?[doxXsc]|[-+*/mAO&|^=<>!~il?te;%]|[^pPg'{\d.:# ]|$)/sy;
const PUSHES = /^%[pg'{]/;
const POPS = /^%(?:P.|[-+*/mAO&|^=<>t]|[-:# \d.]*[doxXsc])$/;

export type Parameter = number | string;

/** The parameter that a token pushes, counted from 0, if it pushes one. */
const parameterOf = (token: string): number | undefined =>
  /^%p\d$/.test(token) ? Number(token[2]) - 1 : undefined;

/** Gives the arguments as the add-on takes them. Those left out are 0. */
export function checkParameters(
  fn: string,
  format: Bytes,
  given: readonly Parameter[],
): (number | Bytes)[] {
  const refuse = (allowed: string): RangeError => rangeError(fn, 'capability', allowed, format);
  if (given.length > MAX_PARAMETERS)
    throw rangeError(fn, 'the number of parameters', 'at most 9', given.length);
  const strings = new Set<number>();
  let previous = '';
  let depth = 0;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < format.length;) {
    const token = TOKEN.exec(format)?.[0];
    if (token === undefined) throw refuse("in terminfo's syntax");
    const operand = parameterOf(previous);
    if (/^%(?:l|[-:# \d.]*s)$/.test(token)) {
      if (operand === undefined) throw refuse('one in which %s and %l follow %p');
      strings.add(operand);
    }
    if (token === '%/' || token === '%m') {
      const divisor = operand === undefined ? undefined : (given[operand] ?? 0);
      // %i adds one to a parameter.
      const isSafe =
        /^%[{']/.test(previous) || (divisor !== undefined && divisor !== -1 && divisor !== -2);
      if (!isSafe)
        throw refuse('one that divides by a constant, or by a parameter other than -1 and -2');
    }
    if (PUSHES.test(token)) depth++;
    else if (POPS.test(token)) depth = Math.max(depth - 1, 0);
    if (depth >= STACK_SIZE) throw refuse(`one that stacks fewer than ${STACK_SIZE} values`);
    previous = token;
  }
  return Array.from({ length: MAX_PARAMETERS }, (_, index) => {
    const name = `parameter ${index + 1}`;
    if (strings.has(index)) return checkBytes(fn, name, given[index] as string);
    return checkInt(fn, name, (index < given.length ? given[index] : 0) as number);
  });
}
