/** A native object's place in the add-on's table. 0 is NULL. */
export type Id = number;
/** Bytes, as a string with one character for each. */
export type Bytes = string;
export interface Cell {
  readonly text: string;
  readonly attrs: number;
  readonly pair: number;
}

/** Stands for a window as a first argument, and is asked for its id as the call crosses. */
export interface Target {
  aim(): Id;
}

export const idOf = (win: Id | Target): Id => (typeof win === 'number' ? win : win.aim());

export type Each<Names extends string, Signature> = Record<Names, Signature>;
export type Ints<Result = number> = (...values: number[]) => Result;
export type OnWindow<Args extends unknown[] = number[], Result = number> = (
  win: Id | Target,
  ...args: Args
) => Result;
