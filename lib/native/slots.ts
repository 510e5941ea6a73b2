// Where things are in the integers that the facade and the add-on both see. The add-on's slots.h
// has the same layout. These are enums, which the bundler inlines; a constant becomes a variable.

export const enum Size {
  ARGUMENTS = 9,
  CODE_POINTS = 5,
  /** Attributes, a pair, and the code points. */
  CELL = 2 + Size.CODE_POINTS,
}

export const enum Slot {
  FUNCTION,
  RESULT,
  MOVES,
  Y,
  X,
  ARGUMENTS,
  ITEMS = Slot.ARGUMENTS + Size.ARGUMENTS,
}
