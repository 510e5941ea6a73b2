// A field holds what it shows, so its text is replaced on the way in.
import { original, type TextCalls } from '../../native/replace.js';
import type { Id } from '../../native/types.js';
import { codePointOf } from '../../core/character.js';
import { OK } from '../../core/status.js';
import { alignedText, isMark } from './stand-ins.js';

type FieldCalls = Pick<
  TextCalls,
  | 'field_buffer'
  | 'free_field'
  | 'requestOfForm'
  | 'set_field_buffer'
  | 'setEnumType'
  | 'typeIntoForm'
>;

export function fieldCalls(): FieldCalls {
  /** So that saving a form does not alter the fields that nobody edited. */
  const replaced = new Map<Id, { given: string; drawn: string }>();
  let typedBase = '';
  return {
    set_field_buffer(field, buffer, given) {
      if (buffer !== 0) return original.set_field_buffer(field, buffer, given);
      const drawn = alignedText(given);
      if (drawn === given) replaced.delete(field);
      else replaced.set(field, { given, drawn });
      return original.set_field_buffer(field, buffer, drawn);
    },
    field_buffer(field, buffer) {
      const held = original.field_buffer(field, buffer);
      const set = buffer === 0 ? replaced.get(field) : undefined;
      return set?.drawn.trimEnd() === held.trimEnd()
        ? set.given + held.slice(set.drawn.length)
        : held;
    },
    free_field(field) {
      const result = original.free_field(field);
      if (result === OK) replaced.delete(field);
      return result;
    },
    setEnumType: (field, choices, ...options) =>
      original.setEnumType(
        field,
        choices.map((choice) => alignedText(choice)),
        ...options,
      ),
    typeIntoForm(form, code) {
      for (const character of alignedText(String.fromCodePoint(code), typedBase)) {
        if (!isMark(character)) typedBase = character;
        const result = original.typeIntoForm(form, codePointOf(character));
        if (result !== OK) return result;
      }
      return OK;
    },
    requestOfForm(form, request) {
      typedBase = '';
      return original.requestOfForm(form, request);
    },
  };
}
