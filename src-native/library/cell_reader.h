// Reads cells anywhere in a window, and leaves the window as it was.
#pragma once

#include <vector>

#include "library/private_layout.h"
#include "library/text.h"

class CellReader {
 public:
  explicit CellReader(WINDOW* window) : window_(window), y_(getcury(window)), x_(getcurx(window)) {}
  ~CellReader() { PlaceCursor(window_, y_, x_); }

  // The position must be inside the window.
  cchar_t ReadCell(int y, int x) {
    cchar_t cell{};
    PlaceCursor(window_, y, x);
    win_wch(window_, &cell);
    return cell;
  }

  // A wide character is one cell, and empty cells make up the length.
  const std::vector<cchar_t>& ReadRow(int y) {
    row_.assign(getmaxx(window_) + 1, cchar_t{});
    PlaceCursor(window_, y, 0);
    win_wchnstr(window_, row_.data(), getmaxx(window_));
    return row_;
  }

 private:
  WINDOW* window_;
  int y_, x_;
  std::vector<cchar_t> row_;
};
