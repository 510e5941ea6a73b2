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

inline bool IsScreenImage(WINDOW* window) { return window == curscr || window == newscr; }

// Refreshing a window that overhangs the screen leaves the cursor of its two images outside them.
inline void KeepCursorInside(WINDOW* window) {
  if (IsScreenImage(window) && wmove(window, getcury(window), getcurx(window)) == ERR)
    wmove(window, 0, 0);
}

// ncurses numbers the columns of a wide character from 1 in the unused low byte of the mask.
inline bool IsLeftHalf(const cchar_t& cell) { return (cell.attr & A_CHARTEXT) == 1; }
inline bool IsRightHalf(const cchar_t& cell) { return (cell.attr & A_CHARTEXT) > 1; }

// Blanks the right halves that `rows` of a window start with, if it owns its cells. ncurses looks
// for the left half of such a cell before the start of the row.
void MendLeftEdge(WINDOW* window, int first_row, int rows);

// Erasing a subwindow, ncurses looks for the left half of a cut character as far left as the edge
// of the screen. This blanks the right halves in a column for which it would leave the row.
void MendBeforeErase(WINDOW* window, int top, int left, int rows);

inline void MendBeforeErase(WINDOW* window) {
  if (wgetparent(window) != nullptr) MendBeforeErase(window, 0, 0, getmaxy(window));
}
