#include "process/rewrap.h"

#include <algorithm>
#include <climits>

#include "library/cell_reader.h"

namespace {

// More than the facade waits for a reply.
constexpr std::chrono::milliseconds kKeptTime{600};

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

int DrawnFrames::AddedBy(const Frame& frame, Rewrap rule, int columns, int rows_left) {
  const auto& [drawn, cursor_y, cursor_x, widths] = frame;
  const auto added_by = [&](int width) { return std::max(width - 1, 0) / std::max(columns, 1); };
  int added = 0, height = 0;
  for (int y = static_cast<int>(widths.size()) - 1; y >= 0; --y) {
    // xterm.js works from the bottom up, and skips the row that the cursor is then on.
    if (rule == Rewrap::kAllButCursorRow ? y != cursor_y + added : y < cursor_y)
      added += added_by(widths[y]);
    if (height > 0 || widths[y] > 0) height += 1 + added_by(widths[y]);
  }
  if (rule == Rewrap::kBeforeCursor || rule == Rewrap::kAlsoScrolled)
    added += added_by(std::min(widths[cursor_y], cursor_x + 1));
  // kitty scrolls to make room for the rows after the cursor, and leaves the cursor where it is.
  return rule == Rewrap::kAlsoScrolled ? std::max(added, height - rows_left - cursor_y) : added;
}

int DrawnFrames::AddedRows(Rewrap rule, int columns, int rows_left, Clock::time_point since) const {
  if (rule == Rewrap::kNone || logged_ >= since) return 0;
  int least = INT_MAX;
  for (auto frame = frames_.rbegin(); frame != frames_.rend(); ++frame) {
    least = std::min(least, AddedBy(*frame, rule, columns, rows_left));
    if (frame->drawn < since) break;
  }
  return frames_.empty() ? 0 : least;
}
