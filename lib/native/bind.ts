// Makes a JavaScript function for each one in the add-on's table, from its signature. They all put
// their arguments in the slots and call the same native function, because V8 optimises a call to an
// add-on only if its target never changes.
import type { NativeFunctions } from './addon.js';
import { readCell, readCells, writeCell } from './cell-slots.js';
import type { SharedState } from './copies.js';
import { CursesError } from './curses-error.js';
import { SlotCount, Slot } from './slots.js';
import type { Cell, Id, Place } from './types.js';

/** What the add-on exports. */
export interface AddonModule extends SharedState {
  /** Makes the call that the slots describe. It reads only the arguments that have no slot. */
  call: (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => unknown;
  slots: ArrayBuffer;
  /** A word for each function: its name, a colon, its result and its parameters. */
  functions: string;
  /** Set by the facade, for a call that comes while another thread owns ncurses. */
  inUseError?: () => Error;
}

/** The add-on's letters for the kinds of argument and result. */
type ValueKind = '-' | 'n' | 'b' | 'N' | 'c' | 'C' | 'v';
type NativeCall = AddonModule['call'];
type FirstArgument = number | Place;
type BoundFunction = (...args: never[]) => unknown;
type ResultReader = (returned: unknown) => unknown;
type ArgumentWriter = (argument: never, position: number) => number;

const enum Special {
  /** As the length of a list, or in place of a cell. */
  NULL = -1,
}

const deletedError = (): CursesError =>
  new CursesError(
    'ERR_CURSES_DELETED',
    'A getter on an argument has deleted the WINDOW that the call is for. Delete it afterwards.',
  );

/** Writes the position, if there is one, and returns the window's id. */
function writePlace(slots: Int32Array, { id, y, x }: Place): Id {
  if (id === 0) throw deletedError();
  if (y === undefined) return id;
  slots[Slot.MOVES] = 1;
  slots[Slot.Y] = y;
  slots[Slot.X] = x as number;
  return id;
}

function readers(slots: Int32Array): Record<ValueKind, ResultReader> {
  return {
    '-': () => undefined,
    n: () => slots[Slot.RESULT],
    b: () => slots[Slot.RESULT] !== 0,
    N: () => {
      const length = slots[Slot.RESULT] as number;
      if (length === (Special.NULL as number)) return null;
      const numbers = new Array<unknown>(length);
      for (let index = 0; index < length; index++) numbers[index] = slots[Slot.ITEMS + index];
      return numbers;
    },
    c: () => (slots[Slot.RESULT] === (Special.NULL as number) ? null : readCell(slots, Slot.ITEMS)),
    C: () =>
      slots[Slot.RESULT] === (Special.NULL as number)
        ? null
        : readCells(slots, slots[Slot.RESULT] as number),
    v: (returned) => returned,
  };
}

/** Each returns what goes in the argument's own slot. */
function writers(slots: Int32Array): Record<Exclude<ValueKind, '-'>, ArgumentWriter> {
  return {
    n: (value: FirstArgument) => (typeof value === 'object' ? writePlace(slots, value) : value),
    v: () => 0,
    b: (on: boolean) => (on ? 1 : 0),
    N: (numbers: ArrayLike<number>) => {
      slots.set(numbers, Slot.ITEMS);
      return numbers.length;
    },
    c: (cell: Cell | null, position) => {
      if (cell === null) return 0;
      writeCell(slots, Slot.ITEMS + position * SlotCount.CELL, cell);
      return 1;
    },
    C: (cells: Cell[]) => {
      for (let index = 0; index < cells.length; index++)
        writeCell(slots, Slot.ITEMS + index * SlotCount.CELL, cells[index] as Cell);
      return cells.length;
    },
  };
}

// The optimiser treats what these functions capture as constants, which it does not do for a
// module's variables. So each takes all that it uses as parameters.

/** For a function of up to four numbers, which most are. */
function bindNumbers(
  slots: Int32Array,
  call: NativeCall,
  index: number,
  read?: ResultReader,
): BoundFunction {
  return (first?: FirstArgument, b?: number, c?: number, d?: number) => {
    if (first !== undefined)
      slots[Slot.ARGUMENTS] = typeof first === 'number' ? first : writePlace(slots, first);
    if (b !== undefined) slots[Slot.ARGUMENTS + 1] = b;
    if (c !== undefined) slots[Slot.ARGUMENTS + 2] = c;
    if (d !== undefined) slots[Slot.ARGUMENTS + 3] = d;
    slots[Slot.FUNCTION] = index;
    const returned = call();
    return read === undefined ? slots[Slot.RESULT] : read(returned);
  };
}

function bindAny(
  slots: Int32Array,
  call: NativeCall,
  index: number,
  read: ResultReader,
  all: ArgumentWriter[],
): BoundFunction {
  return (...args) => {
    for (let at = all.length - 1; at >= 0; at--)
      slots[Slot.ARGUMENTS + at] = (all[at] as ArgumentWriter)(args[at] as never, at);
    slots[Slot.FUNCTION] = index;
    return read(call(args[0], args[1], args[2], args[3]));
  };
}

/** Returns the add-on's functions. Each makes its native call through `call`. */
export function bindFunctions(addon: AddonModule, call = addon.call): NativeFunctions {
  const slots = new Int32Array(addon.slots);
  const [readerOf, writerOf] = [readers(slots), writers(slots)];
  const bound = Object.create(null) as Record<string, BoundFunction>;
  addon.functions.split(' ').forEach((word, index) => {
    const colon = word.indexOf(':');
    const result = word[colon + 1] as ValueKind;
    const params = word.slice(colon + 2);
    const writerFor = (letter: string): ArgumentWriter => writerOf[letter as keyof typeof writerOf];
    bound[word.slice(0, colon)] = 'nnnn'.startsWith(params)
      ? bindNumbers(slots, call, index, result === 'n' ? undefined : readerOf[result])
      : bindAny(slots, call, index, readerOf[result], params.split('').map(writerFor));
  });
  return bound as unknown as NativeFunctions;
}
