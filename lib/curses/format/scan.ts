// scanf's conversions. No format ever reaches C.
import { codePointOf, firstCodePoints } from '../../text/code-points.js';
import { checkString, rangeError } from '../../core/check.js';

const DIRECTIVE =
  /([ \t-\r]+)|%(\*)?(\d+)?(?:hh?|ll?|[Lqjzt])?([diuoxXfFeEgGaAscn%]|\[\^?\]?[^\]]*\])|([^%])/uy;
const SPACE = /^[ \t-\r]*/;
const DECIMAL = /^[-+]?\d+/;
const HEXADECIMAL = /^[-+]?(?:0x)?[\da-f]+/i;
const FLOAT = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/i;

type Value = string | number;

/** Returns the text that a conversion takes from the front of `rest`, with its value. */
type FieldReader = (rest: string) => { text: string; value: Value } | undefined;

interface ScanDirective {
  skipsSpace: boolean;
  width: number;
  read: FieldReader | 'count';
  stores: boolean;
}

const matching =
  (pattern: RegExp, convert: (text: string) => Value): FieldReader =>
  (rest) => {
    const text = pattern.exec(rest)?.[0];
    return text === undefined ? undefined : { text, value: convert(text) };
  };

const integer =
  (radix: number) =>
  (text: string): number =>
    Number.parseInt(text, radix) || 0;
const radixOf = (text: string): number => (/x/i.test(text) ? 16 : /^[-+]?0/.test(text) ? 8 : 10);
const literal =
  (text: string): FieldReader =>
  (rest) =>
    rest.startsWith(text) ? { text, value: text } : undefined;

function scanSet(set: string): FieldReader {
  const negated = set.startsWith('[^');
  const members = set.slice(negated ? 2 : 1, -1);
  const ranges = Array.from(
    members.matchAll(/(.)(?:-(.))?/gsu),
    ([, low = '', high = low]) => [codePointOf(low), codePointOf(high)] as const,
  );
  return (rest) => {
    let text = '';
    for (const character of rest) {
      const code = codePointOf(character);
      if (ranges.some(([low, high]) => code >= low && code <= high) === negated) break;
      text += character;
    }
    return text === '' ? undefined : { text, value: text };
  };
}

function readerFor(type: string): FieldReader | 'count' {
  if (type.startsWith('[')) return scanSet(type);
  switch (type) {
    case 'n':
      return 'count';
    case '%':
      return literal('%');
    case 'c':
      return matching(/^.+/s, String);
    case 's':
      return matching(/^[^ \t-\r]+/, String);
    case 'd':
    case 'u':
      return matching(DECIMAL, integer(10));
    case 'o':
      return matching(/^[-+]?[0-7]+/, integer(8));
    case 'x':
    case 'X':
      return matching(HEXADECIMAL, integer(16));
    case 'i':
      return matching(/^[-+]?(?:0x[\da-f]+|0[0-7]*|\d+)/i, (text) => integer(radixOf(text))(text));
    default:
      return matching(FLOAT, (text) => Number(text.replace(/inf.*/i, 'Infinity')));
  }
}

function parseDirectives(fn: string, format: string): ScanDirective[] {
  const directives: ScanDirective[] = [];
  for (DIRECTIVE.lastIndex = 0; DIRECTIVE.lastIndex < format.length;) {
    const match = DIRECTIVE.exec(format);
    if (match === null) throw rangeError(fn, 'format', "made of scanf's conversions", format);
    const [, space, suppressed, width, type, character = ''] = match;
    directives.push(
      type === undefined
        ? { skipsSpace: space !== undefined, width: -1, read: literal(character), stores: false }
        : {
            skipsSpace: !/^[cn[]/.test(type),
            width: Number(width ?? 0) || (type === 'c' ? 1 : -1),
            read: readerFor(type),
            stores: suppressed === undefined && type !== '%',
          },
    );
  }
  return directives;
}

/** Checks a format, and returns a function that scans a line with it up to the first mismatch. */
export function compileScan(fn: string, format: string): (line: string) => Value[] {
  const directives = parseDirectives(fn, checkString(fn, 'format', format));
  return (line) => {
    const values: Value[] = [];
    let rest = line;
    for (const { skipsSpace, width, read, stores } of directives) {
      if (skipsSpace) rest = rest.replace(SPACE, '');
      const field =
        read === 'count'
          ? { text: '', value: Array.from(line).length - Array.from(rest).length }
          : read(firstCodePoints(rest, width));
      if (field === undefined) break;
      rest = rest.slice(field.text.length);
      if (stores) values.push(field.value);
    }
    return values;
  };
}
