// The members of a WINDOW that direct stores read and write. No header promises them, so they are
// checked on each new screen.
#pragma once

#include "library/private_layout.h"

// A row of a window, and the columns that have changed since its last refresh.
struct [[gnu::may_alias]] Row {
  static constexpr short kUnchanged = -1;

  cchar_t* cells;
  short first_changed, last_changed, scroll_hint;

  void NoteChange(short first, short last) {
    if (first_changed == kUnchanged || first_changed > first) first_changed = first;
    if (last_changed < last) last_changed = last;
  }
};

// The whole of a WINDOW, as the macros of ABI 6 read it. Asking for four of these by function
// would double the cost of drawing a character.
struct [[gnu::may_alias]] WindowFields {
  WindowHead head;
  short top, left, flags;
  attr_t attrs;
  chtype narrow_background;
  bool other_options[6], immediate, synced, keypad;
  int delay;
  Row* rows;
  short region[2];
  int place_in_parent[2];
  WINDOW* parent;
  short pad_view[6], reserved_rows;
  cchar_t background;
  int pair;
};

inline const WindowFields& FieldsOf(WINDOW* window) {
  return *reinterpret_cast<const WindowFields*>(window);
}

// Sets the flag below, by drawing in a scratch pad. Call it before the screen's first refresh.
void CheckWindowLayout();
inline bool window_layout_is_known = false;

// False where the layout is not known, and for a cursor that a refresh has left outside.
inline bool HasCursorInside(WINDOW* window) {
  if (!window_layout_is_known) return false;
  const auto& [y, x, last_y, last_x] = HeadOf(window);
  return y >= 0 && y <= last_y && x >= 0 && x <= last_x;
}
