// Integers that the facade and the add-on both see. Reading arguments from here costs a fraction
// of asking Node-API for them. lib/core/slots.ts has the same layout.
#pragma once

#include <cstdint>

struct QueuedRendition {
  enum Kind : int32_t { kAttrSet, kAttrOn, kAttrOff, kAttrAndPairSet } kind;
  int32_t mask, pair;
};

struct Slots {
  static constexpr int32_t kStay = -1;
  static constexpr int32_t kOutside = -2;

  int32_t window;
  // A row of kStay means no move. The result is OK, ERR, or kOutside if the move fails.
  int32_t y, x;
  int32_t value;
  int32_t result;
  int32_t queued_window, queued_count;
  QueuedRendition queued[64];
};

// Null while there is no screen.
extern Slots* slots;

void ApplyQueue();

// Changes of rendition cannot fail, so the facade queues them. Every way in starts with this.
inline void ApplyQueuedRenditions() {
  if (slots != nullptr && slots->queued_count != 0) ApplyQueue();
}
