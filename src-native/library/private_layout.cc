#include "library/private_layout.h"

#include <wchar.h>

#include <cstring>

// Exported by 6.1 to 6.6, though no public header declares it.
extern "C" [[gnu::weak]] void _nc_flush();

namespace {

// `Size` is the type of a window's coordinates in this build.
template <typename Size>
bool MayHaveMovedAs(WINDOW* window) {
  constexpr short kHasMoved = 0x20;
  struct {
    Size cursor_y, cursor_x, last_y, last_x, top, left;
    short flags;
  } start;
  std::memcpy(&start, static_cast<const void*>(window), sizeof start);
  const bool known = start.cursor_y == getcury(window) && start.cursor_x == getcurx(window) &&
                     start.last_y == getmaxy(window) - 1 && start.last_x == getmaxx(window) - 1 &&
                     start.top == getbegy(window) && start.left == getbegx(window);
  return !known || (start.flags & kHasMoved) != 0;
}

bool HeadMatches(WINDOW* probe) {
  wmove(probe, 1, 2);
  const WindowHead& head = HeadOf(probe);
  return head.cursor_y == 1 && head.cursor_x == 2 && head.last_y == getmaxy(probe) - 1 &&
         head.last_x == getmaxx(probe) - 1;
}

bool HalvesMatch(WINDOW* probe) {
  constexpr wchar_t kText[] = L"\u4E00a";
  // A locale with no wide characters has no marks to get wrong.
  if (wcwidth(kText[0]) != 2) return true;
  mvwaddwstr(probe, 0, 0, kText);
  const auto mark_at = [probe](int x) {
    cchar_t cell{};
    mvwin_wch(probe, 0, x, &cell);
    return cell.attr & A_CHARTEXT;
  };
  return mark_at(0) == kLeftHalf && mark_at(1) == kRightHalf && mark_at(2) == 0;
}

}  // namespace

void CheckLayout() {
  WINDOW* probe = newpad(4, 8);
  head_is_known = probe != nullptr && HeadMatches(probe);
  halves_are_known = probe != nullptr && HalvesMatch(probe);
  delwin(probe);
}

bool MayHaveMoved(WINDOW* window) {
  return IsReentrant() ? MayHaveMovedAs<int>(window) : MayHaveMovedAs<short>(window);
}

// The public way also sleeps, for about 70 µs.
void FlushOutput() { _nc_flush != nullptr ? _nc_flush() : void(delay_output(0)); }
