// printf's conversions. No format ever reaches C.
import { native } from '../../native/load.js';
import { CHAR_BITS, firstCodePoints } from '../../core/character.js';
import {
  checkBetween,
  checkMask,
  checkString,
  describe,
  MAX_SIDE,
  rangeError,
  typeError,
} from '../../core/check.js';
import type { Handle } from '../../core/handle.js';
import { requireScreen } from '../../core/screen.js';
import { escapeByte, joinBytes } from './bytes.js';

/** What a `printw` conversion can take. */
export type FormatArgument = string | number | bigint | boolean | Handle<string> | null;

const CONVERSION =
  /%(?:(\d{1,4})\$)?([-+ #0']{0,9})(\*|[1-9]\d*)?(?:\.(\*|\d*))?(hh?|ll?|[Lqjzt])?([diuoxXpcCsSfFeEgGaA%])/g;
const MAX_FIELD = MAX_SIDE;
const RADIXES: Record<string, number> = { o: 8, x: 16, X: 16, p: 16 };
const NULL_STRING = '(null)';

interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  size: string | undefined;
  type: string;
}

function pad(
  { flags, width }: Conversion,
  prefix: string,
  body: string,
  mayUseZeros: boolean,
): string {
  const missing = width === 0 ? 0 : Math.max(0, width - prefix.length - Array.from(body).length);
  if (flags.includes('-')) return prefix + body + ' '.repeat(missing);
  if (mayUseZeros && flags.includes('0')) return prefix + '0'.repeat(missing) + body;
  return ' '.repeat(missing) + prefix + body;
}

function signOf({ flags }: Conversion, negative: boolean): string {
  return negative ? '-' : (['+', ' '].find((sign) => flags.includes(sign)) ?? '');
}

function formatInteger(conversion: Conversion, given: bigint): string {
  const { flags, precision, size, type } = conversion;
  const isSigned = type === 'd' || type === 'i';
  const narrowBits = size?.startsWith('h') ? 32 >> size.length : undefined;
  let value = given;
  if (narrowBits)
    value = isSigned ? BigInt.asIntN(narrowBits, given) : BigInt.asUintN(narrowBits, given);
  else if (!isSigned && given < 0n) value = BigInt.asUintN(size ? 64 : 32, given);

  const magnitude = (value < 0n ? -value : value).toString(RADIXES[type] ?? 10);
  let digits = (value === 0n && precision === 0 ? '' : magnitude).padStart(precision ?? 0, '0');
  const alternate = flags.includes('#') || type === 'p';
  if (alternate && type === 'o' && !digits.startsWith('0')) digits = `0${digits}`;
  const radixMark = alternate && RADIXES[type] === 16 && value !== 0n ? '0x' : '';
  const text = pad(
    conversion,
    isSigned ? signOf(conversion, value < 0n) : radixMark,
    digits,
    precision === undefined,
  );
  return type === 'X' ? text.toUpperCase() : text;
}

function formatFloat(conversion: Conversion, value: number): string {
  const { flags, precision, type } = conversion;
  const style = type.toLowerCase();
  const digits = native.formatFloat(
    style.charCodeAt(0),
    flags.includes('#'),
    precision ?? -1,
    Math.abs(value),
  );
  const mark = digits.startsWith('0x') ? '0x' : '';
  const sign = signOf(conversion, value < 0 || Object.is(value, -0));
  const text = pad(conversion, sign + mark, digits.slice(mark.length), Number.isFinite(value));
  return type === style ? text : text.toUpperCase();
}

const addresses = new WeakMap<object, number>();
let lastAddress = 0;

/** What `%p` prints for an object: a number that stays with it, and is no other's. */
function addressOf(target: object): number {
  if (!addresses.has(target)) addresses.set(target, (lastAddress += 0x10));
  return addresses.get(target) as number;
}

const isScalar = (value: unknown): value is string | number | bigint | boolean =>
  ['string', 'number', 'bigint', 'boolean'].includes(typeof value);

function formatArgument(
  fn: string,
  param: string,
  conversion: Conversion,
  value: FormatArgument,
): string {
  const { type, precision } = conversion;
  if ('sS'.includes(type)) {
    // As glibc does, which prints all of the word or none.
    if (value === null)
      return pad(
        conversion,
        '',
        (precision ?? Infinity) < NULL_STRING.length ? '' : NULL_STRING,
        false,
      );
    if (!isScalar(value)) throw typeError(fn, param, 'a string', value);
    return pad(conversion, '', firstCodePoints(String(value), precision ?? -1), false);
  }
  if ('cC'.includes(type)) {
    const text =
      typeof value === 'string'
        ? firstCodePoints(value, 1)
        : characterOf(type, checkMask(fn, param, value as number));
    return pad(conversion, '', text, false);
  }
  if (type === 'p') {
    if (value === null || value === 0 || value === 0n) return pad(conversion, '', '(nil)', false);
    if (typeof value === 'object') return formatInteger(conversion, BigInt(addressOf(value)));
  }
  if (!isScalar(value) || typeof value === 'string') throw typeError(fn, param, 'a number', value);
  if (/[fega]/i.test(type)) return formatFloat(conversion, Number(value));
  if (typeof value === 'number' && !Number.isInteger(value))
    throw rangeError(fn, param, 'an integer', value);
  return formatInteger(conversion, BigInt(value));
}

/** `%c` keeps the low byte, as in C, so it takes a key code or a chtype. `%lc` takes a code point. */
function characterOf(type: string, code: number): string {
  if (type === 'c') return escapeByte(code & CHAR_BITS);
  return String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd);
}

export function formatText(fn: string, format: string, args: readonly FormatArgument[]): string {
  let next = 0;
  let hasBytes = false;
  type Groups = [
    string | undefined,
    string,
    string | undefined,
    string | undefined,
    string | undefined,
    string,
  ];
  const formatted = checkString(fn, 'format', format).replace(
    CONVERSION,
    (whole, ...groups: Groups) => {
      const [position, flags, widthText, precisionText, size, type] = groups;
      if (type === '%') return whole === '%%' ? '%' : whole;
      const starCount = [widthText, precisionText].filter((text) => text === '*').length;
      const index = position === undefined ? next + starCount : Number(position) - 1;
      if (index < 0 || index >= args.length) return whole;

      const field = (name: string, text: string): number =>
        checkBetween(
          fn,
          `the ${name} of ${describe(whole)}`,
          text === '*' ? (args[next++] as number) : Number(text),
          -MAX_FIELD,
          MAX_FIELD,
        );
      const width = widthText === undefined ? 0 : field('width', widthText);
      const precision = precisionText === undefined ? -1 : field('precision', precisionText);
      if (position === undefined) next++;
      const conversion = {
        flags: width < 0 ? `${flags}-` : flags,
        width: Math.abs(width),
        precision: precision < 0 ? undefined : precision,
        size,
        type: type === 'c' && size === 'l' ? 'C' : type,
      };
      hasBytes ||= conversion.type === 'c' && typeof args[index] === 'number';
      return formatArgument(
        fn,
        `the argument for %${type}`,
        conversion,
        args[index] as FormatArgument,
      );
    },
  );
  return joinBytes(requireScreen(fn), formatted, hasBytes);
}
