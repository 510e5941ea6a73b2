// Cells, in and out of the slots.
import { Size } from './slots.js';
import type { Cell } from './types.js';

const enum Cache {
  BITS = 12,
}

/** Freezing an object costs more than a call, and a screen has few distinct cells. */
const recentCells = new Array<Cell | undefined>(1 << Cache.BITS);

const freeze = (text: string, attrs: number, pair: number): Cell =>
  Object.freeze({ text, attrs, pair });

/** A frozen cell of one code point, or of none for 0. */
function simpleCell(code: number, attrs: number, pair: number): Cell {
  const place = Math.imul(code ^ attrs ^ (pair << 8), 0x9e3779b1) >>> (32 - Cache.BITS);
  const known = recentCells[place];
  if (known?.attrs === attrs && known.pair === pair && known.text.codePointAt(0) === code)
    return known;
  return (recentCells[place] = freeze(code === 0 ? '' : String.fromCodePoint(code), attrs, pair));
}

export function frozenCell({ text, attrs, pair }: Cell): Cell {
  const code = text.length === 1 ? text.charCodeAt(0) : 0;
  return code === 0 ? freeze(text, attrs, pair) : simpleCell(code, attrs, pair);
}

export function readCell(slots: Int32Array, at: number): Cell {
  const attrs = slots[at] as number;
  const pair = slots[at + 1] as number;
  const code = slots[at + 2] as number;
  if (code === 0 || slots[at + 3] === 0) return simpleCell(code, attrs, pair);
  const codes = [...slots.subarray(at + 2, at + Size.CELL), 0];
  return freeze(String.fromCodePoint(...codes.slice(0, codes.indexOf(0))), attrs, pair);
}

export function writeCell(slots: Int32Array, at: number, { text, attrs, pair }: Cell): void {
  slots[at] = attrs;
  slots[at + 1] = pair;
  let count = 0;
  for (let unit = 0; unit < text.length && count < (Size.CODE_POINTS as number); count++) {
    const code = text.codePointAt(unit) as number;
    slots[at + 2 + count] = code;
    unit += code > 0xffff ? 2 : 1;
  }
  if (count < (Size.CODE_POINTS as number)) slots[at + 2 + count] = 0;
}
