import { native } from '../../native/load.js';
import { codePointOf } from '../../text/code-points.js';
import { checkBetween, checkInt } from '../../core/check.js';
import { OK } from '../../core/status.js';
import type { KeyCode } from '../../core/types.js';
import { alignedText, isMark } from '../../text/emoji.js';
import { KEY_CODE_YES, KEY_MIN } from '../../curses/constants/keys.js';
import { requestFinder, requestNamer } from '../shared/accessors.js';
import { E_NOT_CONNECTED, E_UNKNOWN_COMMAND } from '../shared/codes.js';
import { checkKey, typeEach } from '../shared/keys.js';
import { type FORM, forms, FormState, navigating } from './state.js';

function typeCharacter(form: FormState, character: string): number {
  // The wide library never asks a type about typed characters, so a custom type is asked here.
  const check = form.posted ? form.current?.assignedType?.handlers.checkCharacter : undefined;
  if (check && !form.duringCallback(() => check(character))) return E_UNKNOWN_COMMAND;
  return (
    (form.id === 0 ? E_NOT_CONNECTED : native.prepareForm(form.id)) ||
    typeEach(alignedText(character.toWellFormed(), form.typedBase), (part) => {
      if (!isMark(part)) form.typedBase = part;
      return native.typeIntoForm(form.id, codePointOf(part));
    })
  );
}

function drive(fn: string, form: FormState, input: number | string): number {
  return navigating(fn, form, (id) => {
    if (typeof input === 'string')
      return typeEach(input, (character) => typeCharacter(form, character));
    form.typedBase = '';
    // One negative number is the library's private request to reset the current field.
    return native.requestOfForm(id, input < 0 ? KEY_MIN : input);
  });
}

/**
 * Sends input to a posted form: a `REQ_` request, `KEY_MOUSE`, or text to type. Text is a string,
 * or a byte from `getch`.
 */
export function form_driver(form: FORM, key: KeyCode | string): number {
  const fn = 'form_driver';
  const state = forms.check(fn, form);
  return drive(fn, state, checkKey(fn, key, state.typedBytes));
}

/**
 * Works like `form_driver`. The input is a request if `type` is `KEY_CODE_YES`, and a character if
 * `type` is `OK`.
 */
export function form_driver_w(form: FORM, type: number, key: KeyCode | string): number {
  const fn = 'form_driver_w';
  const state = forms.check(fn, form);
  checkInt(fn, 'type', type);
  if (typeof key === 'string') return drive(fn, state, checkKey(fn, key, state.typedBytes));
  if (type === OK)
    return drive(fn, state, String.fromCodePoint(checkBetween(fn, 'key', key, 0, 0x10ffff)));
  return drive(
    fn,
    state,
    checkInt(fn, 'key', key) >= KEY_MIN && type === KEY_CODE_YES ? key : KEY_MIN,
  );
}

/** Returns the name of a request without its `REQ_`, or `null`. */
export const form_request_name = requestNamer('form_request_name', native.form_request_name);
/** Returns the request with this name, or `E_NO_MATCH`. */
export const form_request_by_name = requestFinder(
  'form_request_by_name',
  native.form_request_by_name,
);
