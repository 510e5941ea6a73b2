// Reading whole rows of a window, which is left as it was.
#pragma once

#include <algorithm>
#include <vector>

#include "library/private_layout.h"
#include "library/text.h"

class RowReader {
 public:
  explicit RowReader(WINDOW* window)
      : window_(window), y_(getcury(window)), x_(getcurx(window)), cells_(getmaxx(window) + 1) {}
  ~RowReader() { MoveTo(y_, x_); }

  // A wide character is one cell, and empty cells make up the length.
  const std::vector<cchar_t>& Read(int y) {
    std::fill(cells_.begin(), cells_.end(), cchar_t{});
    MoveTo(y, 0);
    win_wchnstr(window_, cells_.data(), getmaxx(window_));
    return cells_;
  }

 private:
  // wmove also makes ncurses forget that the cursor has just wrapped.
  void MoveTo(int y, int x) {
    if (!head_is_known_) return void(wmove(window_, y, x));
    HeadOf(window_).cursor_y = static_cast<short>(y);
    HeadOf(window_).cursor_x = static_cast<short>(x);
  }

  const bool head_is_known_ = HeadIsAsKnown();
  WINDOW* window_;
  int y_, x_;
  std::vector<cchar_t> cells_;
};
