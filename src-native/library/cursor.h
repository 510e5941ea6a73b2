// Keeping a window's cursor where it belongs.
#pragma once

#include "library/curses_api.h"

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

[[gnu::cold, gnu::noinline]] inline void MoveCursorInside(WINDOW* window) {
  if (wmove(window, getcury(window), getcurx(window)) == ERR) wmove(window, 0, 0);
}

// Refreshing a window that extends off the screen leaves the cursors of curscr and newscr outside
// them.
inline void KeepCursorInside(WINDOW* window) {
  if (IsScreenImage(window)) MoveCursorInside(window);
}
