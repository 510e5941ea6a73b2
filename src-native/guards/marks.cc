#include "guards/marks.h"

#include <algorithm>
#include <iterator>

#include "guards/immedok.h"
#include "library/cell_reader.h"

namespace {

// An empty string changes no cell, but counts as a change to as many as it was said to have.
void TouchCell(WINDOW* window, int y, int x) {
  const chtype nothing = 0;
  PlaceCursor(window, y, x);
  waddchnstr(window, &nothing, 1);
}

// Given the cursor one column on, ncurses joins the mark and leaves the rendition alone.
void JoinFrom(WINDOW* window, int y, int x, wchar_t mark) {
  cchar_t cell{};
  cell.chars[0] = mark;
  PlaceCursor(window, y, x);
  wadd_wch(window, &cell);
}

void JoinAt(WINDOW* window, int y, int x, wchar_t mark) {
  if (x + 1 < getmaxx(window)) return JoinFrom(window, y, x + 1, mark);
  if (y + 1 < getmaxy(window)) return JoinFrom(window, y + 1, 0, mark);
  cchar_t base = CellReader(window).ReadCell(y, x);
  wchar_t* const vacant = std::find(base.chars, std::end(base.chars), L'\0');
  if (vacant == std::end(base.chars)) return;
  *vacant = mark;
  PlaceCursor(window, y, x);
  wadd_wchnstr(window, &base, 1);
}

}  // namespace

int JoinMarks(WINDOW* window, const cchar_t& marks) {
  const ImmedokGuard once(window, true);
  const int cursor_y = getcury(window), cursor_x = getcurx(window), last_x = getmaxx(window) - 1;
  int y = cursor_y, x = cursor_x;
  if (x < last_x || window != filled_window) --x;
  if (x < 0) {
    --y;
    x = last_x;
  }
  if (y >= 0) {
    while (x > 0 && IsRightHalf(CellReader(window).ReadCell(y, x))) --x;
    for (int i = 0; i < CCHARW_MAX && marks.chars[i] != 0; ++i)
      JoinAt(window, y, x, marks.chars[i]);
    TouchCell(window, y, x);
  }
  // As in C, the cell under the cursor counts as changed. This also puts the cursor back.
  TouchCell(window, cursor_y, cursor_x);
  return OK;
}
