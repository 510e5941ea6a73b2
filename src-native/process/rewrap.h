// Tells how far a terminal that narrows has moved the cursor down, by rewrapping an inline screen.
#pragma once

#include <chrono>
#include <deque>
#include <vector>

#include "library/curses_api.h"

// Which of the rows that a terminal adds move its cursor. lib/screen/terminal/known.ts has the same
// numbers, and says which terminal does what.
enum class Rewrap { kNone, kAboveRow, kBeforeCursor, kAllButCursorRow, kAlsoScrolled };

// Bytes that were on their way when the terminal rewrapped have been drawn below the added rows. So
// it may have rewrapped a frame before the last, or logs may lie between those rows and the screen.
class DrawnFrames {
 public:
  using Clock = std::chrono::steady_clock;

  void Add(WINDOW* shown);
  void NoteLog() { logged_ = Clock::now(); }
  void Clear() { frames_.clear(); }

  // Returns the least count for anything that the terminal may have been showing from `since` on,
  // because too high a count would erase rows that are not the screen's.
  // `rows_left` counts from the cursor's new row to the bottom of the terminal.
  int AddedRows(Rewrap rule, int columns, int rows_left, Clock::time_point since) const;

 private:
  struct Frame {
    Clock::time_point drawn;
    int cursor_y, cursor_x;
    // The columns in use in each row.
    std::vector<int> widths;
  };

  static int AddedBy(const Frame& frame, Rewrap rule, int columns, int rows_left);

  std::deque<Frame> frames_;
  Clock::time_point logged_;
};
