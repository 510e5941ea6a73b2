// Combining marks. ncurses stores a mark without noting that its base has changed, so one drawn
// after a refresh never shows. It also misses the base when that is wide, or in the last cell.
#pragma once

#include <wchar.h>

#include "library/curses_api.h"

inline bool IsMark(wchar_t code) { return code > 0x7F && wcwidth(code) == 0; }

// Adds the marks in `marks` to the character before the cursor.
int JoinMarks(WINDOW* window, const cchar_t& marks);

// The window whose latest character went into a last cell, which the cursor cannot move past.
inline WINDOW* filled_window = nullptr;

// Every call that draws a character at the cursor passes its result through here.
inline int NoteDrawn(WINDOW* window, int result) {
  if (result == ERR) {
    filled_window = window;
  } else if (filled_window == window) {
    filled_window = nullptr;
  }
  return result;
}
