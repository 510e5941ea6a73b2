// Checks a parameterised capability before ncurses runs it. ncurses trusts the string to say which
// arguments are pointers, and never to divide INT_MIN by -1.
import type { Bytes } from '../../native/types.js';
import { checkBytes } from '../../core/bytes.js';
import { checkInt, rangeError } from '../../core/check.js';
import { cachedByFormat } from './cache.js';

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

/** How a capability uses its parameters, each counted from 0. */
interface ParameterUse {
  strings: Set<number>;
  divisors: number[];
}

const SAFE_DIVISOR = 'one that divides by a constant, or by a parameter other than -1 and -2';
const NAMES = Array.from({ length: MAX_PARAMETERS }, (_, index) => `parameter ${index + 1}`);

function readParameterUse(fn: string, format: Bytes): ParameterUse {
  const refuse = (allowed: string): RangeError => rangeError(fn, 'capability', allowed, format);
  const use: ParameterUse = { strings: new Set(), divisors: [] };
  let previous = '';
  let depth = 0;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < format.length;) {
    const token = TOKEN.exec(format)?.[0];
    if (token === undefined) throw refuse("in terminfo's syntax");
    const operand = parameterOf(previous);
    if (/^%(?:l|[-:# \d.]*s)$/.test(token)) {
      if (operand === undefined) throw refuse('one in which %s and %l follow %p');
      use.strings.add(operand);
    }
    if ((token === '%/' || token === '%m') && !/^%[{']/.test(previous)) {
      if (operand === undefined) throw refuse(SAFE_DIVISOR);
      use.divisors.push(operand);
    }
    if (PUSHES.test(token)) depth++;
    else if (POPS.test(token)) depth = Math.max(depth - 1, 0);
    if (depth >= STACK_SIZE) throw refuse(`one that stacks fewer than ${STACK_SIZE} values`);
    previous = token;
  }
  return use;
}

const parameterUseOf = cachedByFormat(readParameterUse);

/** Returns the arguments as the add-on takes them. Those left out are 0. */
export function checkParameters(
  fn: string,
  format: Bytes,
  given: readonly Parameter[],
): [numbers: number[], strings: (Bytes | undefined)[]] {
  if (given.length > MAX_PARAMETERS)
    throw rangeError(fn, 'the number of parameters', 'at most 9', given.length);
  const use = parameterUseOf(fn, format);
  // %i adds one to a parameter.
  if (use.divisors.some((index) => given[index] === -1 || given[index] === -2))
    throw rangeError(fn, 'capability', SAFE_DIVISOR, format);
  const numbers = given.map((value, index) =>
    use.strings.has(index) ? 0 : checkInt(fn, NAMES[index] as string, value as number),
  );
  const strings: Bytes[] = [];
  for (const index of use.strings)
    strings[index] = checkBytes(fn, NAMES[index] as string, given[index] as string);
  return [numbers, strings];
}
