// A call that cannot fail is written to a queue, and runs at the start of the next native call.
import type { NativeFunctions } from '../native/addon.js';
import type { Id } from '../native/types.js';

// src-native/fast_paths/queue.cc has the same numbers and the same layout.
export const enum QueuedCall {
  ATTR_ON,
  ATTR_OFF,
  ATTR_SET,
  RENDITION,
  COLOR,
  MOVE,
  CHARACTER,
}

export const enum QueueSlot {
  WANTED_WINDOW,
  /** The window that the next five fields describe. */
  WINDOW,
  Y,
  X,
  ROWS,
  COLUMNS,
  STORE_LIMIT,
  LENGTH,
  CALLS,
}

const enum QueueSize {
  CALL = 5,
  QUEUE = 256,
}

const NO_WINDOW = -1;
const OK = 0;

export interface Queue {
  readonly slots: Int32Array;
  /** Returns OK, as the call will. */
  readonly add: (kind: QueuedCall, win: Id, a: number, b: number, c: number) => number;
  readonly run: () => void;
}

export function createQueue(slots: Int32Array, run: () => void): Queue {
  slots[QueueSlot.WINDOW] = NO_WINDOW;
  const add: Queue['add'] = (kind, win, a, b, c) => {
    const length = slots[QueueSlot.LENGTH] as number;
    const at = QueueSlot.CALLS + length * QueueSize.CALL;
    slots[at] = kind;
    slots[at + 1] = win;
    slots[at + 2] = a;
    slots[at + 3] = b;
    slots[at + 4] = c;
    slots[QueueSlot.LENGTH] = length + 1;
    if (length >= QueueSize.QUEUE - 1) run();
    return OK;
  };
  return { slots, add, run };
}

export const queueAttributes = ({ add }: Queue): Partial<NativeFunctions> => ({
  wattron: (win, mask) => add(QueuedCall.ATTR_ON, win, mask, 0, 0),
  wattroff: (win, mask) => add(QueuedCall.ATTR_OFF, win, mask, 0, 0),
  wattrset: (win, mask) => add(QueuedCall.ATTR_SET, win, mask, 0, 0),
  wattr_set: (win, mask, pair) => add(QueuedCall.RENDITION, win, mask, pair, 0),
  wcolor_set: (win, pair) => add(QueuedCall.COLOR, win, pair, 0, 0),
});

/** A callback runs in the middle of a native call, which may have moved the cursor. */
export function runQueueAroundCallbacks(
  { setCallback, watchResumption }: NativeFunctions,
  { slots, run }: Queue,
): Partial<NativeFunctions> {
  const wrapped =
    <Args extends unknown[], Result>(callback: (...args: Args) => Result) =>
    (...args: Args): Result => {
      slots[QueueSlot.WINDOW] = NO_WINDOW;
      const result = callback(...args);
      run();
      return result;
    };
  return {
    setCallback: (callback) => setCallback(wrapped(callback)),
    watchResumption: (callback) => watchResumption(wrapped(callback)),
  };
}
