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
  QUEUED_WINDOW,
  QUEUED_COUNT,
  QUEUE,
}
const enum Queue {
  LENGTH = 64,
  ENTRY_SIZE = 3,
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

/**
 * Gives the function that queues one kind of change. The queue is for one window at a time, and the
 * add-on applies it before it does anything else.
 */
export function renditionQueuer(kind: number): (win: Id, mask: number, pair: number) => void {
  // The optimiser treats these as constants, which it does not do for a module's variables.
  const shared = slots;
  const replacesAll = kind === ATTR_SET || kind === ATTR_AND_PAIR_SET;
  return (win, mask, pair) => {
    if (shared[Slot.QUEUED_WINDOW] !== win) {
      if (shared[Slot.QUEUED_COUNT] !== 0) flushRenditions();
      shared[Slot.QUEUED_WINDOW] = win;
    }
    const count = replacesAll ? 0 : (shared[Slot.QUEUED_COUNT] as number);
    const at = Slot.QUEUE + count * Queue.ENTRY_SIZE;
    shared[at] = kind;
    shared[at + 1] = mask;
    shared[at + 2] = pair;
    shared[Slot.QUEUED_COUNT] = count + 1;
    if (count + 1 === (Queue.LENGTH as number)) flushRenditions();
  };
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
