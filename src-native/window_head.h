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

// Exported by every build of 6.1 to 6.6, though no public header declares it.
extern "C" [[gnu::weak]] void _nc_flush();

// Sends what the screen has buffered. The public way to do that also sleeps, for about 70 µs.
inline void FlushOutput() { _nc_flush != nullptr ? _nc_flush() : void(delay_output(0)); }
