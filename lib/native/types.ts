/** A native object's index in the add-on's table. 0 is NULL. */
export type Id = number;
/** Bytes, as a string with one character for each. */
export type Bytes = string;
export interface Cell {
  readonly text: string;
  readonly attrs: number;
  readonly pair: number;
}

/**
 * A window, and for an `mv` variant the position that its cursor moves to. A native function that
 * is given a position moves the cursor first, and returns ERR or null if it cannot.
 */
export interface Place {
  readonly id: Id;
  readonly y?: number;
  readonly x?: number;
}

export type Eight<T> = [T, T, T, T, T, T, T, T];
/** Several functions with one signature. */
export type Each<Names extends string, Signature> = Record<Names, Signature>;
/** A function that takes only integers and ids. */
export type Ints<Result = number> = (...values: number[]) => Result;
/** A function whose first argument is a window, or a place in one. */
export type OnWindow<Args extends unknown[] = number[], Result = number> = (
  win: Id | Place,
  ...args: Args
) => Result;
