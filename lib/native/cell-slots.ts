// Cells, in and out of the slots.
import { Size, Slot } from './slots.js';
import type { Cell } from './types.js';

const enum Cache {
  BITS = 12,
}

/** Freezing an object costs more than a call, and a screen has few distinct cells. */
const recentCells = new Array<Cell | undefined>(1 << Cache.BITS);
const recentCodes = new Int32Array(1 << Cache.BITS);

const freeze = (text: string, attrs: number, pair: number): Cell =>
  Object.freeze({ text, attrs, pair });

function remember(place: number, code: number, attrs: number, pair: number): Cell {
  recentCodes[place] = code;
  return (recentCells[place] = freeze(code === 0 ? '' : String.fromCodePoint(code), attrs, pair));
}

/** A frozen cell of one code point, or of none for 0. */
function simpleCell(code: number, attrs: number, pair: number): Cell {
  const place = Math.imul(code ^ attrs ^ (pair << 8), 0x9e3779b1) >>> (32 - Cache.BITS);
  const known = recentCells[place];
  const fits = known?.attrs === attrs && known.pair === pair && recentCodes[place] === code;
  return fits ? known : remember(place, code, attrs, pair);
}

export function frozenCell({ text, attrs, pair }: Cell): Cell {
  const code = text.length === 1 ? text.charCodeAt(0) : 0;
  return code === 0 ? freeze(text, attrs, pair) : simpleCell(code, attrs, pair);
}

function clusterAt(slots: Int32Array, at: number): string {
  const codes = [...slots.subarray(at + 2, at + Size.CELL), 0];
  return String.fromCodePoint(...codes.slice(0, codes.indexOf(0)));
}

export function readCell(slots: Int32Array, at: number): Cell {
  const attrs = slots[at] as number;
  const pair = slots[at + 1] as number;
  return slots[at + 3] === 0
    ? simpleCell(slots[at + 2] as number, attrs, pair)
    : freeze(clusterAt(slots, at), attrs, pair);
}

export function readCells(slots: Int32Array, count: number): Cell[] {
  const cells = new Array<Cell>(count);
  for (let index = 0; index < count; index++)
    cells[index] = readCell(slots, Slot.ITEMS + index * Size.CELL);
  return cells;
}

function writeCluster(slots: Int32Array, at: number, text: string): void {
  const end = at + Size.CELL;
  at += 2;
  for (let unit = 0; unit < text.length && at < end; at++) {
    const code = text.codePointAt(unit) as number;
    slots[at] = code;
    unit += code > 0xffff ? 2 : 1;
  }
  if (at < end) slots[at] = 0;
}

export function writeCell(slots: Int32Array, at: number, { text, attrs, pair }: Cell): void {
  slots[at] = attrs;
  slots[at + 1] = pair;
  if (text.length !== 1) return writeCluster(slots, at, text);
  slots[at + 2] = text.charCodeAt(0);
  slots[at + 3] = 0;
}
