import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { checkBytes } from '../../core/bytes.js';
import {
  checkAtMost,
  checkFlag,
  checkInt,
  checkString,
  numberError,
  rangeError,
} from '../../core/check.js';
import type { Flag } from '../../core/types.js';
import { alignedText } from '../../text/emoji.js';
import { E_OK } from '../shared/codes.js';
import { checkList } from '../shared/container.js';
import {
  O_ACTIVE,
  O_PASSOK,
  O_VISIBLE,
  REQ_NEXT_CHOICE,
  REQ_PREV_CHOICE,
  REQ_VALIDATION,
} from './constants.js';
import { type FIELDTYPE, TypeState } from './field-type-state.js';
import { FieldState, type AssignedType } from './state.js';

/** The library prints a number that it accepts into a buffer of 64 bytes. */
const MAX_PRECISION = 30;
const MAX_MAGNITUDE = 1e30;
/** regcomp expands each repetition, so nested ones multiply. */
const MAX_PATTERN_COST = 20_000;
const MAX_PATTERN_LENGTH = 1024;

type Install = (field: Id) => number;

/**
 * As part of a linked type, a built-in one works on a copy of the field in a form of its own,
 * because C can pass a linked type its arguments only through a variadic call.
 */
function runOnCopy(field: FieldState, install: Install, request: number): boolean {
  const [rows, cols] = native.fieldInfo(field.id);
  const [copy, pad, form] = [
    native.copyField(field.id, 0, 0, false),
    native.newpad(rows, cols),
    native.newForm(),
  ];
  install(copy);
  native.set_field_opts(copy, (native.field_opts(copy) | O_VISIBLE | O_ACTIVE) & ~O_PASSOK);
  native.set_form_fields(form, [copy]);
  native.set_form_sub(form, pad);
  native.post_form(form);
  const accepted = native.requestOfForm(form, request) === E_OK;
  const text = native.field_buffer(copy, 0);
  native.unpost_form(form);
  native.free_form(form);
  native.free_field(copy);
  native.delwin(pad);
  if (accepted && text !== native.field_buffer(field.id, 0)) field.setText(text.trimEnd());
  return accepted;
}

function runByLibrary(install: Install): Pick<AssignedType, 'install' | 'handlers'> {
  return {
    install,
    handlers: {
      checkField: (field) => runOnCopy(field, install, REQ_VALIDATION),
      choose: (field, step) =>
        runOnCopy(field, install, step > 0 ? REQ_NEXT_CHOICE : REQ_PREV_CHOICE),
    },
  };
}

function builtIn<Args extends unknown[]>(
  count: number,
  prepare: (fn: string, ...args: Args) => Install | RegExp,
): FIELDTYPE<Args> {
  return new TypeState(
    count,
    (fn, args) => {
      const rule = prepare(fn, ...(args as Args));
      if (!(rule instanceof RegExp)) return runByLibrary(rule);
      return {
        handlers: {
          checkField: (field) => field.text().trimEnd().search(rule) >= 0,
          choose: () => false,
        },
      };
    },
    true,
  ).handle;
}

/** Checks now, and installs later. */
const installing =
  <Args extends unknown[]>(set: (field: Id, ...args: Args) => number, ...args: Args): Install =>
  (field) =>
    set(field, ...args);

function checkRange(
  fn: string,
  precision: number,
  min: number,
  max: number,
  limit: number,
): [number, number, number] {
  checkAtMost(fn, 'precision', precision, MAX_PRECISION);
  const [low, high] = Object.entries({ min, max }).map(([name, value]) => {
    if (typeof value !== 'number' || Number.isNaN(value))
      throw numberError(fn, name, 'a number', value);
    return Math.max(-limit, Math.min(limit, value));
  }) as [number, number];
  // As in C, a range that is empty means that there is none.
  return low < high ? [precision, low, high] : [precision, -limit, limit];
}

function checkPattern(fn: string, pattern: string): string {
  checkBytes(fn, 'pattern', pattern);
  const repeats = Array.from(
    pattern.matchAll(/\{\d*,?(\d*)\}/g),
    ([bounds]) => Math.max(...bounds.split(/\D/).map(Number)) + 1,
  );
  // A backreference, or a repeated repetition, can take regcomp or regexec exponential time.
  const isSafe = !/\\[1-9]|[*+?}][*+?{]/.test(pattern.replace(/\\[^1-9]|\[[^\]]+\]/g, 'x'));
  const cost = repeats.reduce((product, count) => product * count, 1);
  if (isSafe && pattern.length <= MAX_PATTERN_LENGTH && cost <= MAX_PATTERN_COST) return pattern;
  throw rangeError(
    fn,
    'pattern',
    'a RegExp, or a short POSIX pattern with no backreference and modest repetition',
    pattern,
  );
}

/** Accepts letters only. Trailing spaces count towards `minWidth`. */
export const TYPE_ALPHA = builtIn(1, (fn, minWidth: number) =>
  installing(native.setAlphaType, checkInt(fn, 'minWidth', minWidth)),
);
/** Accepts letters and digits only. Trailing spaces count towards `minWidth`. */
export const TYPE_ALNUM = builtIn(1, (fn, minWidth: number) =>
  installing(native.setAlnumType, checkInt(fn, 'minWidth', minWidth)),
);
/** A whole number from `min` to `max`, padded with zeros to `precision` digits. */
export const TYPE_INTEGER = builtIn(3, (fn, precision: number, min: number, max: number) =>
  installing(native.setIntegerType, ...checkRange(fn, precision, min, max, 2 ** 62)),
);
/** A number from `min` to `max`, shown with `precision` decimals. */
export const TYPE_NUMERIC = builtIn(3, (fn, precision: number, min: number, max: number) =>
  installing(native.setNumericType, ...checkRange(fn, precision, min, max, MAX_MAGNITUDE)),
);
/** An IPv4 address. */
export const TYPE_IPV4 = builtIn(0, () => native.setIpv4Type);
/**
 * Accepts text that matches a pattern. A string is a POSIX pattern, and is tested against the text
 * with its trailing spaces. A `RegExp` is tested without them.
 */
export const TYPE_REGEXP = builtIn(1, (fn, pattern: string | RegExp) =>
  pattern instanceof RegExp ? pattern : installing(native.setRegexpType, checkPattern(fn, pattern)),
);
/**
 * Accepts one of `choices`, and completes a prefix to the full choice. With `unique`, the prefix
 * must match only one choice.
 */
export const TYPE_ENUM = builtIn(
  3,
  (fn, choices: readonly (string | null)[], exactCase: Flag, unique: Flag) => {
    const list = checkList(fn, 'choices', choices).map((choice, index) =>
      alignedText(checkString(fn, `choices[${index}]`, choice as string)),
    );
    if (list.length === 0) throw rangeError(fn, 'the number of choices', 'at least 1', 0);
    return installing(
      native.setEnumType,
      list,
      checkFlag(fn, 'exactCase', exactCase),
      checkFlag(fn, 'unique', unique),
    );
  },
);
