// Operations whose one argument is a character.
import type { Cell } from '../../native/types.js';
import { checkCell, checkCharacter, drawableCell, drawableChtype } from '../../text/character.js';
import { explain } from '../../core/status.js';
import type { cchar_t, Character } from '../../core/types.js';
import type { Draw } from '../../text/draw.js';
import type { Operation } from './variants.js';

/** An operation on a `chtype` argument: the narrow call, or the wide one where that is needed. */
export function withCharacter(
  narrow: Draw<number>,
  wide: Draw<Cell>,
  reason?: string,
): Operation<[ch: Character]> {
  return (fn, place, ch) => {
    const checked = checkCharacter(fn, 'ch', ch);
    if (typeof checked !== 'number') return explain(fn, wide(place, checked), reason);
    return explain(fn, narrow(place, drawableChtype(fn, checked)), reason);
  };
}

/** An operation on a `cchar_t` argument. */
export function withCell(call: Draw<Cell>, reason?: string): Operation<[wch: cchar_t]> {
  return (fn, place, wch) =>
    explain(fn, call(place, drawableCell(fn, checkCell(fn, 'wch', wch))), reason);
}
