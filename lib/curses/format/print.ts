// printf's formats, each parsed once. No format ever reaches C.
import { checkBetween, checkString, MAX_SIDE } from '../../core/check.js';
import { requireScreen } from '../../screen/state.js';
import { type Conversion, type FormatArgument, type Printer, printerFor } from './conversion.js';
import { cachedByFormat } from './cache.js';
import { joinBytes } from './split-characters.js';

const DIRECTIVE =
  /%(?:(\d{1,4})\$)?([-+ #0']{0,9})(\*|[1-9]\d*)?(?:\.(\*|\d*))?(hh?|ll?|[Lqjzt])?([diuoxXpcCsSfFeEgGaA%])/g;
const MAX_FIELD = MAX_SIDE;

interface Directive {
  /** The text between the directive before and this one. */
  before: string;
  /** Printed as it is if its argument is missing. */
  source: string;
  /** The argument that it names with `$`. */
  position: number | undefined;
  takesWidth: boolean;
  takesPrecision: boolean;
  /** Its width or precision comes from an argument, or has yet to be refused. */
  varies: boolean;
  conversion: Conversion;
  print: Printer;
}

interface Format {
  directives: Directive[];
  end: string;
}

function directiveOf(before: string, match: RegExpExecArray): Directive {
  const [source, position, flags = '', width, precision, size = '', type = ''] = match;
  const conversion = {
    type: type === 'c' && size === 'l' ? 'C' : type,
    size,
    width: width === undefined || width === '*' ? 0 : Number(width),
    precision: precision === undefined || precision === '*' ? -1 : Number(precision),
    alignsLeft: flags.includes('-'),
    padsWithZeros: flags.includes('0'),
    alternate: flags.includes('#'),
    plus: ['+', ' '].find((sign) => flags.includes(sign)) ?? '',
  };
  return {
    before,
    source,
    position: position === undefined ? undefined : Number(position) - 1,
    takesWidth: width === '*',
    takesPrecision: precision === '*',
    varies: source.includes('*') || Math.max(conversion.width, conversion.precision) > MAX_FIELD,
    conversion,
    print: printerFor(type),
  };
}

function parse(text: string): Format {
  const format: Format = { directives: [], end: '' };
  let from = 0;
  for (const match of text.matchAll(DIRECTIVE)) {
    const [source] = match;
    format.end += text.slice(from, match.index);
    from = match.index + source.length;
    if (source.endsWith('%')) {
      format.end += source === '%%' ? '%' : source;
    } else {
      format.directives.push(directiveOf(format.end, match));
      format.end = '';
    }
  }
  format.end += text.slice(from);
  return format;
}

const formatOf = cachedByFormat((_, text) => parse(text));

function checkField(fn: string, name: string, { source }: Directive, value: unknown): number {
  const param = `the ${name} of ${JSON.stringify(source)}`;
  return checkBetween(fn, param, value as number, -MAX_FIELD, MAX_FIELD);
}

/** The conversion with its width and precision, for which `*` takes arguments from `next` on. */
function withFieldSizes(
  fn: string,
  directive: Directive,
  args: readonly FormatArgument[],
  next: number,
): Conversion {
  const { conversion, takesWidth, takesPrecision } = directive;
  const width = checkField(fn, 'width', directive, takesWidth ? args[next++] : conversion.width);
  const precision = checkField(
    fn,
    'precision',
    directive,
    takesPrecision ? args[next] : conversion.precision,
  );
  return {
    ...conversion,
    width: Math.abs(width),
    precision,
    alignsLeft: conversion.alignsLeft || width < 0,
  };
}

export function formatText(fn: string, format: string, args: readonly FormatArgument[]): string {
  const screen = requireScreen(fn);
  if (checkString(fn, 'format', format).indexOf('%') < 0) return joinBytes(screen, format, false);
  const { directives, end } = formatOf(fn, format);
  let text = '';
  let next = 0;
  let hasBytes = false;
  for (const directive of directives) {
    const { position } = directive;
    const stars = (directive.takesWidth ? 1 : 0) + (directive.takesPrecision ? 1 : 0);
    const index = position ?? next + stars;
    text += directive.before;
    if (index < 0 || index >= args.length) {
      text += directive.source;
      continue;
    }
    const conversion = directive.varies
      ? withFieldSizes(fn, directive, args, next)
      : directive.conversion;
    const value = args[index] as FormatArgument;
    next += position === undefined ? stars + 1 : stars;
    hasBytes ||= conversion.type === 'c' && typeof value === 'number';
    text += directive.print(fn, conversion, value);
  }
  return joinBytes(screen, text + end, hasBytes);
}
