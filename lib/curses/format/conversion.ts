// What one conversion of printf prints.
import { native } from '../../native/load.js';
import { CHAR_BITS } from '../../text/character.js';
import { firstCodePoints } from '../../text/code-points.js';
import { checkMask, rangeError, typeError } from '../../core/check.js';
import type { Handle } from '../../core/handle.js';
import { escapeByte } from './split-characters.js';

/** What a `printw` conversion can take. */
export type FormatArgument = string | number | bigint | boolean | Handle<string> | null;

export interface Conversion {
  /** As in the format, but `%lc` is `C`. */
  readonly type: string;
  readonly size: string;
  readonly width: number;
  /** Negative if there is none. */
  readonly precision: number;
  readonly alignsLeft: boolean;
  readonly padsWithZeros: boolean;
  readonly alternate: boolean;
  /** What goes before a number that is not negative. */
  readonly plus: string;
}

export type Printer = (fn: string, conversion: Conversion, value: FormatArgument) => string;

const NULL_STRING = '(null)';
const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

const argumentOf = ({ type }: Conversion): string =>
  `the argument for %${type === 'C' ? 'c' : type}`;

function align({ alignsLeft }: Conversion, text: string, missing: number): string {
  if (missing <= 0) return text;
  const blanks = ' '.repeat(missing);
  return alignsLeft ? text + blanks : blanks + text;
}

/** A width counts code points. */
function padText(conversion: Conversion, text: string): string {
  let missing = conversion.width;
  for (let unit = 0; unit < text.length && missing > 0; missing--)
    unit += (text.codePointAt(unit) as number) > 0xffff ? 2 : 1;
  return align(conversion, text, missing);
}

function padNumber(
  conversion: Conversion,
  prefix: string,
  digits: string,
  mayUseZeros: boolean,
): string {
  const missing = conversion.width - prefix.length - digits.length;
  return missing > 0 && mayUseZeros && conversion.padsWithZeros && !conversion.alignsLeft
    ? prefix + '0'.repeat(missing) + digits
    : align(conversion, prefix + digits, missing);
}

function checkNumber(fn: string, conversion: Conversion, value: FormatArgument): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return value ? 1 : 0;
  throw typeError(fn, argumentOf(conversion), 'a number', value);
}

/** The value as the conversion's C type holds it. */
function integerOf(
  fn: string,
  conversion: Conversion,
  given: FormatArgument,
  isSigned: boolean,
): number | bigint {
  const value = checkNumber(fn, conversion, given);
  const { size } = conversion;
  const isNarrow = size === 'h' || size === 'hh';
  if (!isNarrow && Number.isSafeInteger(value) && (isSigned || value >= 0)) return value;
  if (typeof value === 'number' && !Number.isInteger(value))
    throw rangeError(fn, argumentOf(conversion), 'an integer', value);
  const whole = BigInt(value);
  if (isNarrow) return BigInt[isSigned ? 'asIntN' : 'asUintN'](32 >> size.length, whole);
  return isSigned || whole >= 0n ? whole : BigInt.asUintN(size === '' ? 32 : 64, whole);
}

const withPrecision = ({ precision }: Conversion, digits: string): string =>
  precision < 0 ? digits : precision === 0 && digits === '0' ? '' : digits.padStart(precision, '0');

const printSigned: Printer = (fn, conversion, given) => {
  const value = integerOf(fn, conversion, given, true);
  const digits = withPrecision(conversion, `${value < 0 ? -value : value}`);
  return padNumber(conversion, value < 0 ? '-' : conversion.plus, digits, conversion.precision < 0);
};

const printUnsigned: Printer = (fn, conversion, given) => {
  const { type, alternate, precision } = conversion;
  const value = integerOf(fn, conversion, given, false);
  const radix = type === 'u' ? 10 : type === 'o' ? 8 : 16;
  let digits = withPrecision(conversion, value.toString(radix));
  if (alternate && radix === 8 && !digits.startsWith('0')) digits = `0${digits}`;
  const mark = (alternate || type === 'p') && radix === 16 && value > 0 ? '0x' : '';
  const text = padNumber(conversion, mark, digits, precision < 0);
  return type === 'X' ? text.toUpperCase() : text;
};

/** The digits of `%f`, unless the value is so near a tie that only exact arithmetic can round it. */
function plainDecimals(magnitude: number, decimals: number): string | undefined {
  const unit = POWERS_OF_TEN[decimals] ?? NaN;
  const scaled = magnitude * unit;
  const rounded = Math.round(scaled);
  if (!(scaled < 1e12 && Math.abs(scaled - rounded) < 0.499)) return undefined;
  const whole = Math.floor(rounded / unit);
  if (decimals === 0) return `${whole}`;
  const fraction = `${rounded - whole * unit}`;
  return `${whole}.${fraction.length === decimals ? fraction : fraction.padStart(decimals, '0')}`;
}

const printFloat: Printer = (fn, conversion, given) => {
  const { type, alternate, precision } = conversion;
  const value = Number(checkNumber(fn, conversion, given));
  const magnitude = Math.abs(value);
  const sign = value < 0 || Object.is(value, -0) ? '-' : conversion.plus;
  const plain =
    type === 'f' && !alternate
      ? plainDecimals(magnitude, precision < 0 ? 6 : precision)
      : undefined;
  if (plain !== undefined) return padNumber(conversion, sign, plain, true);
  const style = type.toLowerCase();
  const digits = native.formatFloat(style.charCodeAt(0), alternate, precision, magnitude);
  const mark = digits.startsWith('0x') ? '0x' : '';
  const text = padNumber(
    conversion,
    sign + mark,
    digits.slice(mark.length),
    Number.isFinite(value),
  );
  return type === style ? text : text.toUpperCase();
};

const printString: Printer = (fn, conversion, value) => {
  const { precision } = conversion;
  if (typeof value === 'string') return padText(conversion, firstCodePoints(value, precision));
  // As glibc does, which prints all of the word or none.
  if (value === null)
    return padText(conversion, precision >= 0 && precision < NULL_STRING.length ? '' : NULL_STRING);
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
    return printString(fn, conversion, `${value}`);
  throw typeError(fn, argumentOf(conversion), 'a string', value);
};

/** `%c` keeps the low byte, as in C, so it takes a key code or a chtype. `%lc` takes a code point. */
const printCharacter: Printer = (fn, conversion, value) => {
  if (typeof value === 'string') return padText(conversion, firstCodePoints(value, 1));
  const code = checkMask(fn, 'the argument for %c', value as number);
  if (conversion.type === 'c') return padText(conversion, escapeByte(code & CHAR_BITS));
  return padText(conversion, String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd));
};

const addresses = new WeakMap<object, number>();
let lastAddress = 0;

/** What `%p` prints for an object: a number that stays with it, and is no other's. */
function addressOf(target: object): number {
  if (!addresses.has(target)) addresses.set(target, (lastAddress += 0x10));
  return addresses.get(target) as number;
}

const printPointer: Printer = (fn, conversion, value) =>
  value === null || value === 0 || value === 0n
    ? padText(conversion, '(nil)')
    : printUnsigned(fn, conversion, typeof value === 'object' ? addressOf(value) : value);

export function printerFor(type: string): Printer {
  if ('di'.includes(type)) return printSigned;
  if ('uoxX'.includes(type)) return printUnsigned;
  if ('sS'.includes(type)) return printString;
  if ('cC'.includes(type)) return printCharacter;
  return type === 'p' ? printPointer : printFloat;
}
