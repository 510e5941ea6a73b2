/** A native object's place in the add-on's table. 0 is NULL. */
export type Id = number;
/** Bytes, as a string with one character for each. */
export type Bytes = string;
export interface Cell {
  readonly text: string;
  readonly attrs: number;
  readonly pair: number;
}

export type Each<Names extends string, Signature> = Record<Names, Signature>;
export type Ints<Result = number> = (...values: number[]) => Result;
