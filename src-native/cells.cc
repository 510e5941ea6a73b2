#include "cells.h"

void MendLeftEdge(WINDOW* window, int first_row, int rows) {
  for (; wgetparent(window) != nullptr; window = wgetparent(window)) {
    if (getparx(window) != 0) return;
    first_row += getpary(window);
  }
  const SavedCursor cursor(window);
  const bool immediate = is_immedok(window);
  immedok(window, false);
  for (int y = first_row; y < first_row + rows; ++y) {
    cchar_t cell;
    if (mvwin_wch(window, y, 0, &cell) == ERR || !IsRightHalf(cell)) continue;
    const chtype blank = ' ' | (cell.attr & A_ATTRIBUTES);
    waddchnstr(window, &blank, 1);
  }
  immedok(window, immediate);
}
