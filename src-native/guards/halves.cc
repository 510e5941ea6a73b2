#include "guards/halves.h"

#include "library/cell_reader.h"

namespace {

// 0 outside the window.
attr_t HalfAt(WINDOW* window, int y, int x) {
  const bool inside = y >= 0 && y < getmaxy(window) && x >= 0 && x < getmaxx(window);
  return inside ? HalfOf(CellReader(window).ReadCell(y, x)) : 0;
}

void Blank(WINDOW* window, int y, int x) {
  const SavedCursor cursor(window);
  const bool immediate = is_immedok(window);
  immedok(window, false);
  cchar_t cell;
  mvwin_wch(window, y, x, &cell);
  const chtype blank = ' ' | (cell.attr & A_ATTRIBUTES);
  waddchnstr(window, &blank, 1);
  immedok(window, immediate);
}

}  // namespace

void RepairLeftEdge(WINDOW* window, int first_row, int rows) {
  for (; wgetparent(window) != nullptr; window = wgetparent(window)) {
    if (getparx(window) != 0) return;
    first_row += getpary(window);
  }
  for (int y = first_row; y < first_row + rows; ++y) {
    if (HalfAt(window, y, 0) >= kRightHalf) Blank(window, y, 0);
  }
}

void RepairBeforeErase(WINDOW* window, int top, int left, int rows) {
  const int reach = getbegx(window) + left;
  WINDOW* root = window;
  for (; wgetparent(root) != nullptr; root = wgetparent(root)) {
    top += getpary(root);
    left += getparx(root);
  }
  if (reach <= left) return;
  for (int y = top; y < top + rows; ++y) {
    if (HalfAt(root, y, left) < kRightHalf) continue;
    int x = left - 1;
    while (x >= 0 && HalfAt(root, y, x) != kLeftHalf) --x;
    if (x < 0) Blank(root, y, left);
  }
}
