#include "guards/frame.h"

#include <cstring>

#include "library/rows.h"

bool UpdateIsDue() {
  if (isendwin() || is_cleared(curscr) || is_cleared(newscr)) return true;
  const bool cursor_stays =
      getcury(newscr) == getcury(curscr) && getcurx(newscr) == getcurx(curscr);
  if (!cursor_stays && !is_leaveok(newscr)) return true;
  RowReader wanted(newscr), shown(curscr);
  const size_t size = getmaxx(newscr) * sizeof(cchar_t);
  for (int y = 0; y < getmaxy(newscr); ++y) {
    if (!is_linetouched(newscr, y) && !is_linetouched(curscr, y)) continue;
    if (std::memcmp(wanted.Read(y).data(), shown.Read(y).data(), size) != 0) return true;
  }
  return false;
}

int Update() {
  const Frame frame(BracketsUpdates() && UpdateIsDue());
  return doupdate();
}
