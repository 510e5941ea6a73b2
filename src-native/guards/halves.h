// Repairs the halves of wide characters that a call has cut apart.
#pragma once

#include "library/cursor.h"
#include "library/private_layout.h"

// Blanks the right halves that `rows` of a window start with, if it owns its cells. ncurses looks
// for the left half of such a cell before the start of the row.
void RepairLeftEdge(WINDOW* window, int first_row, int rows);

// Erasing a subwindow, ncurses looks for the left half of a cut character as far left as the edge
// of the screen. This blanks the right halves in a column for which it would leave the row.
void RepairBeforeErase(WINDOW* window, int top, int left, int rows);

inline void RepairBeforeErase(WINDOW* window) {
  if (wgetparent(window) != nullptr) RepairBeforeErase(window, 0, 0, getmaxy(window));
}
