// Tells how far a terminal has moved the cursor down by rewrapping the rows of an inline screen.
// The terminal may have been resized a little before its signal came, so any recent frame may be
// the one that it rewrapped.
#pragma once

#include <chrono>
#include <deque>
#include <vector>

#include "library/curses_api.h"

class RecentFrames {
 public:
  void Add(WINDOW* shown);
  void Clear() { frames_.clear(); }

  // Call it once for each resize. It returns the least over the frames, because too high a count
  // would erase rows that are not the screen's.
  // tmux keeps the cursor on its character. xterm.js works from the bottom up, moves the cursor
  // down for every row that it adds, and skips the row that the cursor is then on.
  int FewestAddedRows(int columns, bool is_tmux);

 private:
  using Clock = std::chrono::steady_clock;

  struct Frame {
    Clock::time_point drawn;
    int cursor_y, cursor_x;
    // The columns in use in each row.
    std::vector<int> widths;
  };

  void DropOld();

  std::deque<Frame> frames_;
  Clock::time_point resized_;
};
