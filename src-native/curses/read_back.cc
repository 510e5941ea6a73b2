#include <algorithm>

#include "bridge/bind.h"
#include "library/cell_reader.h"

namespace {

int ColumnsLeft(WINDOW* window) { return getmaxx(window) - getcurx(window); }

cchar_t ReadCell(WINDOW* window) {
  cchar_t cell{};
  win_wch(window, &cell);
  return cell;
}

// winch would let a code point spill into the attribute bits.
chtype ToChtype(const cchar_t& cell) {
  return (cell.attr & A_ATTRIBUTES) | (cell.chars[0] <= 0xFF ? cell.chars[0] : '?');
}

chtype ReadChar(WINDOW* window) { return ToChtype(ReadCell(window)); }

// One for each character in `count` columns.
std::vector<cchar_t> ReadCells(WINDOW* window, int count) {
  count = std::min(count, ColumnsLeft(window));
  std::vector<cchar_t> cells(count + 1);
  win_wchnstr(window, cells.data(), count);
  while (!cells.empty() && cells.back().chars[0] == 0) cells.pop_back();
  return cells;
}

// One for each column, whatever the width of the characters.
std::vector<chtype> ReadChars(WINDOW* window, int count) {
  std::vector<chtype> chars(std::min(count, ColumnsLeft(window)));
  CellReader reader(window);
  const int y = getcury(window);
  int x = getcurx(window);
  for (chtype& ch : chars) ch = ToChtype(reader.ReadCell(y, x++));
  return chars;
}

std::wstring ReadText(WINDOW* window, int count) {
  count = std::min(count, ColumnsLeft(window) * CCHARW_MAX);
  std::wstring text(count + 1, L'\0');
  text.resize(std::max(0, winnwstr(window, text.data(), count)));
  return text;
}

}  // namespace

const Bindings bindings = {
    Bind<ReadCell>("win_wch"),      Bind<ReadChar>("winch"),    Bind<ReadChars>("winchnstr"),
    Bind<ReadCells>("win_wchnstr"), Bind<ReadText>("winnwstr"),
};
