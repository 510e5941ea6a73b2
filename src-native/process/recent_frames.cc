#include "process/recent_frames.h"

#include <algorithm>
#include <utility>

#include "library/cell_reader.h"

namespace {

// During a drag, tmux tells the program of a new size up to 250 ms late.
constexpr std::chrono::milliseconds kSignalDelay{300};
// A program that answers a resize with a new frame does so within this time.
constexpr std::chrono::milliseconds kRedrawTime{50};

// Other blanks may have been erased and not written, and a terminal does not wrap those.
bool IsWritten(const cchar_t& cell) {
  return cell.chars[0] != L' ' || (cell.attr & (A_REVERSE | A_STANDOUT | A_UNDERLINE)) != 0;
}

}  // namespace

void RecentFrames::Add(WINDOW* shown) {
  Frame& frame = frames_.emplace_back(Frame{Clock::now(), getcury(shown), getcurx(shown), {}});
  CellReader reader(shown);
  for (int y = 0; y < getmaxy(shown); ++y) {
    int width = getmaxx(shown);
    while (width > 0 && !IsWritten(reader.ReadCell(y, width - 1))) --width;
    frame.widths.push_back(width);
  }
  DropOld();
}

void RecentFrames::DropOld() {
  while (frames_.size() > 1 && frames_[1].drawn < Clock::now() - kSignalDelay) frames_.pop_front();
}

int RecentFrames::FewestAddedRows(int columns, bool is_tmux) {
  DropOld();
  // If frames went out while tmux held back a signal, the width may have gone both ways under them.
  const auto previous = std::exchange(resized_, Clock::now());
  const bool is_dragged = is_tmux && resized_ - previous < 2 * kSignalDelay;
  if (frames_.empty() || (is_dragged && frames_.back().drawn - previous > kRedrawTime)) return 0;
  const auto added_by = [&](int width) { return std::max(width - 1, 0) / std::max(columns, 1); };
  std::vector<int> counts;
  for (const auto& [drawn, cursor_y, cursor_x, widths] : frames_) {
    int& added = counts.emplace_back(0);
    for (int y = is_tmux ? cursor_y : static_cast<int>(widths.size()) - 1; y >= 0; --y) {
      if (y == cursor_y && is_tmux) {
        added += added_by(std::min(widths[y], cursor_x + 1));
      } else if (y != cursor_y + added) {
        added += added_by(widths[y]);
      }
    }
  }
  return *std::min_element(counts.begin(), counts.end());
}
