#include "guards/sync.h"

#include <algorithm>
#include <array>

#include "library/cell_reader.h"

namespace {

std::array<int, 2> ColorsOf(const cchar_t& cell) {
  std::array<int, 2> colors{};
  extended_pair_content(PairOf(cell), &colors[0], &colors[1]);
  return colors;
}

// ncurses sends nothing for a cell whose new pair has the colours of the old one.
bool LookAlike(const cchar_t& one, const cchar_t& other) {
  return std::equal(one.chars, one.chars + CCHARW_MAX, other.chars) &&
         ((one.attr ^ other.attr) & ~A_COLOR) == 0 &&
         (PairOf(one) == PairOf(other) || ColorsOf(one) == ColorsOf(other));
}

}  // namespace

bool UpdateIsDue() {
  if (isendwin() || is_cleared(curscr) || is_cleared(newscr)) return true;
  const bool cursor_stays =
      getcury(newscr) == getcury(curscr) && getcurx(newscr) == getcurx(curscr);
  if (!cursor_stays && !is_leaveok(newscr)) return true;
  CellReader wanted(newscr), shown(curscr);
  for (int y = 0; y < getmaxy(newscr); ++y) {
    if (!is_linetouched(newscr, y) && !is_linetouched(curscr, y)) continue;
    const auto &row = wanted.ReadRow(y), &old_row = shown.ReadRow(y);
    if (!std::equal(row.begin(), row.end(), old_row.begin(), old_row.end(), LookAlike)) return true;
  }
  return false;
}

int Update() {
  const SyncScope sync(SynchronizesUpdates() && UpdateIsDue());
  return doupdate();
}
