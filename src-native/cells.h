// Looking at a window's cells, and mending the halves of wide characters.
#pragma once

#include "curses_api.h"

// Puts a window's cursor back at the end of a scope.
class SavedCursor {
 public:
  explicit SavedCursor(WINDOW* window)
      : window_(window), y_(getcury(window)), x_(getcurx(window)) {}
  ~SavedCursor() { wmove(window_, y_, x_); }

 private:
  WINDOW* window_;
  int y_, x_;
};

// ncurses numbers the columns of a wide character from 1 in the unused low byte of the mask.
inline bool IsRightHalf(const cchar_t& cell) { return (cell.attr & A_CHARTEXT) > 1; }

// Blanks the right halves that `rows` of a window start with, if it owns its cells. ncurses looks
// for the left half of such a cell before the start of the row.
void MendLeftEdge(WINDOW* window, int first_row, int rows);
