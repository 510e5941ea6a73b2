import { checkFunction } from '../../core/check.js';
import { creationError } from '../../core/handle.js';
import { E_BAD_ARGUMENT, E_OK } from '../shared/codes.js';
import { explainCode } from '../shared/result.js';
import { checkType, type FIELDTYPE, TypeState } from './field-type-state.js';
import { type TypeHandlers, type FIELD, fields } from './state.js';

const MAX_LINKED_TYPES = 64;

/**
 * A callback that validates a field's text, or changes it to the next or previous choice. It
 * returns `true` on success.
 */
export type FieldCheck = (field: FIELD) => boolean;

/** Sets the type of a field, with the arguments of that type. `null` removes the type. */
export function set_field_type<Args extends unknown[] = []>(
  field: FIELD,
  type: FIELDTYPE<Args> | null,
  ...args: NoInfer<Args>
): number {
  const fn = 'set_field_type';
  fields.check(fn, field);
  const configured = type === null ? undefined : checkType(fn, type).configure(fn, args);
  const assignedType = configured && { type: checkType(fn, type), args, ...configured };
  return explainCode(
    fn,
    fields.check(fn, field).setType(assignedType),
    'the pattern is not a valid regular expression',
  );
}

/** Returns the type of a field, or `null`. */
export const field_type = fields.method(
  'field_type',
  ({ assignedType }) => (assignedType?.type.handle ?? null) as FIELDTYPE | null,
);
/**
 * Returns the arguments that were passed to `set_field_type`, or `null` if the field has no type.
 */
export const field_arg = fields.method('field_arg', ({ assignedType }): unknown[] | null =>
  assignedType ? [...assignedType.args] : null,
);

/**
 * Creates a field type from a callback that validates the whole field, a callback that validates
 * each typed character, or both.
 */
export function new_fieldtype(
  checkField: FieldCheck | null,
  checkCharacter?: ((character: string) => boolean) | null,
): FIELDTYPE<[]> {
  const fn = 'new_fieldtype';
  const [whole, each] = [checkField ?? undefined, checkCharacter ?? undefined];
  if (whole !== undefined) checkFunction(fn, 'checkField', whole);
  if (each !== undefined) checkFunction(fn, 'checkCharacter', each);
  if (!whole && !each) throw creationError(fn, 'a type needs at least one of the two checks');
  const type: TypeState = new TypeState(0, () => ({
    handlers: {
      checkField: ({ handle }) => Boolean(whole?.(handle) ?? !whole),
      checkCharacter: each && ((character): boolean => Boolean(each(character))),
      choose: ({ handle }, step) =>
        Boolean(type.choices?.[step > 0 ? 'next' : 'previous']?.(handle)),
    },
  }));
  type.choices = { next: undefined, previous: undefined };
  return type.handle;
}

/**
 * Lets `REQ_NEXT_CHOICE` and `REQ_PREV_CHOICE` step through the values of a type from
 * `new_fieldtype`.
 */
export function set_fieldtype_choice(
  type: FIELDTYPE,
  next: FieldCheck,
  previous: FieldCheck,
): number {
  const fn = 'set_fieldtype_choice';
  const state = checkType(fn, type);
  const choices = {
    next: checkFunction(fn, 'next', next),
    previous: checkFunction(fn, 'previous', previous),
  };
  if (state.choices === undefined)
    return explainCode(fn, E_BAD_ARGUMENT, 'only a type from new_fieldtype can be given choices');
  state.choices = choices;
  return E_OK;
}

function either(first: TypeHandlers, second: TypeHandlers): TypeHandlers {
  const [a, b] = [first.checkCharacter, second.checkCharacter];
  return {
    checkField: (field) => first.checkField(field) || second.checkField(field),
    checkCharacter: a && b && ((character): boolean => a(character) || b(character)),
    choose: (field, step) => first.choose(field, step) || second.choose(field, step),
  };
}

const leavesOf = ({ parts }: TypeState): number =>
  parts.reduce((sum, part) => sum + leavesOf(part), 0) || 1;

/**
 * Creates a type that accepts text if either of two types accepts it. It takes the arguments of
 * both types, in order.
 */
export function link_fieldtype<First extends unknown[], Second extends unknown[]>(
  first: FIELDTYPE<First>,
  second: FIELDTYPE<Second>,
): FIELDTYPE<[...First, ...Second]> {
  const fn = 'link_fieldtype';
  const [a, b] = [checkType(fn, first, 'first'), checkType(fn, second, 'second')];
  if (leavesOf(a) + leavesOf(b) > MAX_LINKED_TYPES)
    throw creationError(fn, `at most ${MAX_LINKED_TYPES} types can be linked into one`);
  const type = new TypeState(a.argumentCount + b.argumentCount, (name, args) => ({
    handlers: either(
      a.configure(name, args.slice(0, a.argumentCount)).handlers,
      b.configure(name, args.slice(a.argumentCount)).handlers,
    ),
  }));
  type.parts = [a, b];
  for (const part of type.parts) part.users.add(type);
  return type.handle;
}

/** Frees a type. Returns `E_CONNECTED` if a field or a linked type uses it. */
export function free_fieldtype(type: FIELDTYPE | null): number {
  if (type === null) return explainCode('free_fieldtype', E_BAD_ARGUMENT, 'the type is null');
  return checkType('free_fieldtype', type).release();
}
