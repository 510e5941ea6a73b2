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

// A call that cannot fail, and so can wait for the next one that crosses to the add-on.
struct QueuedCall {
  static constexpr size_t kMaxArguments = 4;

  int32_t function;
  int32_t arguments[kMaxArguments];
};

// The window that was used last. The add-on describes it whenever JavaScript is about to run, and
// the facade keeps the cursor up to date as it queues calls.
struct LatestWindow {
  static constexpr int32_t kNone = -1;

  int32_t id;
  int32_t y, x, rows, columns;
  // A printable character that is drawn left of this column only advances the cursor.
  int32_t plain_columns;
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
  LatestWindow latest;
  int32_t queued;
  int32_t arguments[kMaxArguments];
  QueuedCall queue[256];
  // A call's one list, or its cells by their places among the arguments. Then its result.
  union {
    int32_t numbers[kMaxItems];
    CellSlots cells[kMaxItems];
  };
};
