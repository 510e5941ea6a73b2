#include "guards/halves.h"

namespace {

void Blank(WINDOW* window, int y, int x) {
  const bool immediate = is_immedok(window);
  immedok(window, false);
  cchar_t cell;
  mvwin_wch(window, y, x, &cell);
  const chtype blank = ' ' | (cell.attr & A_ATTRIBUTES);
  waddchnstr(window, &blank, 1);
  immedok(window, immediate);
}

}  // namespace

void MendLeftEdge(WINDOW* window, int first_row, int rows) {
  for (; wgetparent(window) != nullptr; window = wgetparent(window)) {
    if (getparx(window) != 0) return;
    first_row += getpary(window);
  }
  const SavedCursor cursor(window);
  for (int y = first_row; y < first_row + rows; ++y) {
    cchar_t cell;
    if (mvwin_wch(window, y, 0, &cell) == OK && IsRightHalf(cell)) Blank(window, y, 0);
  }
}

void MendBeforeErase(WINDOW* window, int top, int left, int rows) {
  const int reach = getbegx(window) + left;
  WINDOW* root = window;
  for (; wgetparent(root) != nullptr; root = wgetparent(root)) {
    top += getpary(root);
    left += getparx(root);
  }
  if (reach <= left) return;
  const SavedCursor cursor(root);
  for (int y = top; y < top + rows; ++y) {
    cchar_t cell;
    if (mvwin_wch(root, y, left, &cell) == ERR || !IsRightHalf(cell)) continue;
    int x = left - 1;
    while (mvwin_wch(root, y, x, &cell) == OK && !IsLeftHalf(cell)) --x;
    if (x < 0) Blank(root, y, left);
  }
}
