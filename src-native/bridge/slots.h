// The integers that the facade and the add-on both see. Reading an argument from here costs a
// fraction of asking Node-API for it. lib/native/slots.ts has the same layout.
#pragma once

#include <cstddef>
#include <cstdint>

struct CellSlots {
  static constexpr size_t kMaxCodePoints = 5;

  int32_t attrs, pair;
  // Ended by a 0, unless it is full.
  int32_t codes[kMaxCodePoints];
};

struct Slots {
  static constexpr size_t kMaxArguments = 9;
  // No row, menu or form is longer.
  static constexpr size_t kMaxItems = 32767;

  // A place in the table of bound functions.
  int32_t function;
  // For a list, its length. ERR stands for a list or cell that is null.
  int32_t result;
  // Whether the cursor of the window in the first argument goes to (y, x) before the call.
  int32_t moves, y, x;
  int32_t arguments[kMaxArguments];
  // A call's one list, or its cells by their places among the arguments. Then its result.
  union {
    int32_t numbers[kMaxItems];
    CellSlots cells[kMaxItems];
  };
};
