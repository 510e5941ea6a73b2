import { fail } from '../../core/status.js';
import { E_OK } from './codes.js';

/** By the negated code. */
const REASONS = [
  '',
  'the library could not make a window or compile a pattern',
  'an argument is outside what the library accepts',
  'it is posted; unpost it first',
  'it is still in use by a menu, a form or a field',
  'this cannot be done from inside its own hook or check',
  'it does not fit its window',
  'it is not posted',
  'that is no request, or not a character that can be typed here',
  'no item starts with that text',
  'the item is not selectable',
  'it has no items, or no current field',
  'the request cannot be carried out here',
  "the field's text is not valid for its type",
  'the options of the current field cannot change while the form is posted',
];

/** Passes on an E_ code, recording its reason if it is a failure. */
export function explainCode(fn: string, code: number, reason?: string): number {
  if (code !== E_OK) fail(fn, reason ?? REASONS[-code] ?? `the library gave error ${code}`);
  return code;
}
