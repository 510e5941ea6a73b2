// A call that cannot fail is written to a queue, and runs at the start of the next native call.
import type { NativeFunctions } from '../native/addon.js';
import type { Id } from '../native/types.js';

// src-native/fast_paths/queue.cc has the same numbers and the same layout.
export const enum Operation {
  ATTR_ON,
  ATTR_OFF,
  ATTR_SET,
  RENDITION,
  COLOR,
  MOVE,
  CHARACTER,
}

export const enum Field {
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

const enum Size {
  CALL = 5,
  QUEUE = 256,
}

const NO_WINDOW = -1;
const OK = 0;

export interface Queue {
  readonly fields: Int32Array;
  /** Returns OK, as the call will. */
  readonly add: (operation: Operation, win: Id, a: number, b: number, c: number) => number;
  readonly run: () => void;
}

export function createQueue(fields: Int32Array, run: () => void): Queue {
  fields[Field.WINDOW] = NO_WINDOW;
  const add: Queue['add'] = (operation, win, a, b, c) => {
    const length = fields[Field.LENGTH] as number;
    const at = Field.CALLS + length * Size.CALL;
    fields[at] = operation;
    fields[at + 1] = win;
    fields[at + 2] = a;
    fields[at + 3] = b;
    fields[at + 4] = c;
    fields[Field.LENGTH] = length + 1;
    if (length >= Size.QUEUE - 1) run();
    return OK;
  };
  return { fields, add, run };
}

export const queueAttributes = ({ add }: Queue): Partial<NativeFunctions> => ({
  wattron: (win, mask) => add(Operation.ATTR_ON, win, mask, 0, 0),
  wattroff: (win, mask) => add(Operation.ATTR_OFF, win, mask, 0, 0),
  wattrset: (win, mask) => add(Operation.ATTR_SET, win, mask, 0, 0),
  wattr_set: (win, mask, pair) => add(Operation.RENDITION, win, mask, pair, 0),
  wcolor_set: (win, pair) => add(Operation.COLOR, win, pair, 0, 0),
});

/** The hook of a menu or form runs in the middle of a native call, which may have moved the cursor. */
export const runQueueAroundCallbacks = (
  { setCallback }: NativeFunctions,
  { fields, run }: Queue,
): Partial<NativeFunctions> => ({
  setCallback: (callback) =>
    setCallback((id, event, value) => {
      fields[Field.WINDOW] = NO_WINDOW;
      const answer = callback(id, event, value);
      run();
      return answer;
    }),
});
