// Integers that the facade and the add-on both see. src-native/slots.h has the same layout.
import type { Id } from '../native/types.js';
import { native } from '../native/load.js';

// An enum, which the bundler inlines; it turns a constant into a variable.
const enum Slot {
  WINDOW,
  Y,
  X,
  VALUE,
  RESULT,
  QUEUED_COUNT,
  QUEUE,
}
const enum Queue {
  LENGTH = 64,
  ENTRY_SIZE = 4,
}

/** As a row: do not move. */
export const STAY = -1;
/** As a result: the position is outside the window. */
export const OUTSIDE = -2;
export const ATTR_SET = 0;
export const ATTR_ON = 1;
export const ATTR_OFF = 2;
export const ATTR_AND_PAIR_SET = 3;

export const slots = new Int32Array(Slot.QUEUE + Queue.LENGTH * Queue.ENTRY_SIZE);
const { addCharFromSlots, addTextFromSlots, flushRenditions } = native;

/** The add-on applies the queue before it does anything else. */
export function queueRendition(kind: number, win: Id, mask: number, pair: number): void {
  const count = slots[Slot.QUEUED_COUNT] as number;
  const at = Slot.QUEUE + count * Queue.ENTRY_SIZE;
  slots[at] = kind;
  slots[at + 1] = win;
  slots[at + 2] = mask;
  slots[at + 3] = pair;
  slots[Slot.QUEUED_COUNT] = count + 1;
  if (count + 1 === (Queue.LENGTH as number)) flushRenditions();
}

/** Moves and draws a chtype or a string in one native call. */
export function drawThroughSlots(win: Id, y: number, x: number, content: number | string): number {
  slots[Slot.WINDOW] = win;
  slots[Slot.Y] = y;
  slots[Slot.X] = x;
  if (typeof content === 'number') {
    slots[Slot.VALUE] = content;
    addCharFromSlots();
  } else {
    slots[Slot.VALUE] = content.length;
    addTextFromSlots(content);
  }
  return slots[Slot.RESULT] as number;
}

/** `waddstr`. */
export const drawText = (win: Id, text: string): number => drawThroughSlots(win, STAY, 0, text);
