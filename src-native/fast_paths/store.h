// Direct stores. ncurses takes each character through its whole routine. Storing it in the row is
// ten times as fast, and is done where the result is the same:
//
// - the character is printable, one or two columns wide, and ends before the last column, so
//   nothing wraps, scrolls or combines;
// - the window has neither immedok nor syncok, and its background character is a blank;
// - a wide character lands on no right half, whose neighbours ncurses would blank.
//
// Every other character goes to the core's function.
#pragma once

#include "fast_paths/window_layout.h"

// The conditions above that are about the window.
inline bool AllowsStores(WINDOW* window) {
  if (!HasCursorInside(window)) return false;
  const WindowFields& fields = FieldsOf(window);
  const wchar_t* background = fields.background.chars;
  return !fields.immediate && !fields.synced && background[0] == L' ' && background[1] == 0;
}

// For a character of one column that is known to meet the conditions.
void StoreCharacter(WINDOW* window, wchar_t code, attr_t attrs, int pair);
