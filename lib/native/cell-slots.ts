// Cells, in and out of the slots.
import { SlotCount, Slot } from './slots.js';
import type { Cell } from './types.js';

function clusterAt(slots: Int32Array, at: number): string {
  const codes = [...slots.subarray(at + 2, at + SlotCount.CELL), 0];
  return String.fromCodePoint(...codes.slice(0, codes.indexOf(0)));
}

export function readCell(slots: Int32Array, at: number): Cell {
  const code = slots[at + 2] as number;
  const isSingle = code !== 0 && slots[at + 3] === 0;
  const text = isSingle ? String.fromCodePoint(code) : clusterAt(slots, at);
  return Object.freeze({ text, attrs: slots[at] as number, pair: slots[at + 1] as number });
}

export function readCells(slots: Int32Array, count: number): Cell[] {
  const cells = new Array<Cell>(count);
  for (let index = 0; index < count; index++)
    cells[index] = readCell(slots, Slot.ITEMS + index * SlotCount.CELL);
  return cells;
}

function writeCluster(slots: Int32Array, at: number, text: string): void {
  const end = at + SlotCount.CELL;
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
