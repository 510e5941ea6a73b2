// Where things are in the integers that the facade and the add-on both see. The add-on's slots.h
// has the same layout. These are enums, which the bundler inlines; a constant becomes a variable.

export const enum SlotCount {
  ARGUMENTS = 9,
  CODE_POINTS = 5,
  /** Attributes, a pair, and the code points. */
  CELL = 2 + SlotCount.CODE_POINTS,
}

export const enum Slot {
  FUNCTION,
  RESULT,
  MOVES,
  Y,
  X,
  ARGUMENTS,
  ITEMS = Slot.ARGUMENTS + SlotCount.ARGUMENTS,
}
