#include "process/rewrap.h"

#include <algorithm>
#include <climits>

#include "library/cell_reader.h"

namespace {

// Twice the time that the facade waits for a reply, and a little more.
constexpr std::chrono::milliseconds kKeptTime{1100};

// Other blanks may have been erased and not written, and a terminal does not wrap those.
bool IsWritten(const cchar_t& cell) {
  return cell.chars[0] != L' ' || (cell.attr & (A_REVERSE | A_STANDOUT | A_UNDERLINE)) != 0;
}

}  // namespace

void DrawnFrames::Add(WINDOW* shown) {
  Frame& frame = frames_.emplace_back(Frame{Clock::now(), getcury(shown), getcurx(shown), {}});
  while (frames_.size() > 1 && frames_[1].drawn < frame.drawn - kKeptTime) frames_.pop_front();
  CellReader reader(shown);
  for (int y = 0; y < getmaxy(shown); ++y) {
    int width = getmaxx(shown);
    while (width > 0 && !IsWritten(reader.ReadCell(y, width - 1))) --width;
    frame.widths.push_back(width);
  }
}

int DrawnFrames::AddedRows(Rewrap rule, int columns, Clock::time_point since) const {
  if (rule == Rewrap::kNone || logged_ >= since) return 0;
  const auto added_by = [&](int width) { return std::max(width - 1, 0) / std::max(columns, 1); };
  int least = INT_MAX;
  for (auto frame = frames_.rbegin(); frame != frames_.rend(); ++frame) {
    const auto& [drawn, cursor_y, cursor_x, widths] = *frame;
    int added = 0;
    // xterm.js works from the bottom up, and skips the row that the cursor is then on.
    for (int y = static_cast<int>(widths.size()) - 1; y >= 0; --y) {
      if (rule == Rewrap::kAllButCursorRow ? y != cursor_y + added : y < cursor_y)
        added += added_by(widths[y]);
    }
    if (rule == Rewrap::kBeforeCursor) added += added_by(std::min(widths[cursor_y], cursor_x + 1));
    least = std::min(least, added);
    if (drawn < since) return least;
  }
  return 0;
}
