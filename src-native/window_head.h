// The start of a WINDOW, which the getyx macro of every program built for ABI 6 reads.
#pragma once

#include "curses_api.h"

struct [[gnu::may_alias]] WindowHead {
  short cursor_y, cursor_x, last_y, last_x;
};

inline WindowHead& HeadOf(WINDOW* window) { return *reinterpret_cast<WindowHead*>(window); }

// Whether the loaded library lays a window out like this. Needs a screen.
inline bool HeadIsAsKnown() {
  const WindowHead& head = HeadOf(stdscr);
  return head.cursor_y == getcury(stdscr) && head.cursor_x == getcurx(stdscr) &&
         head.last_y == getmaxy(stdscr) - 1 && head.last_x == getmaxx(stdscr) - 1;
}
