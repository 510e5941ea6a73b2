import { checkString, rangeError } from '../../core/check.js';

/** The library keeps the width of an item in a short. */
const MAX_TEXT_LENGTH = 4096;

export function checkItemText(fn: string, param: string, text: string): string {
  if (checkString(fn, param, text).length <= MAX_TEXT_LENGTH) return text;
  throw rangeError(fn, param, `at most ${MAX_TEXT_LENGTH} characters long`, text);
}
