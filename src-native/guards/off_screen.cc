#include "guards/off_screen.h"

#include <climits>

#include "process/update.h"

namespace {

// Five ripped-off lines may stand above a window.
constexpr int kLastRow = SHRT_MAX - 5;

// A refresh keeps the cursor's place on the screen in shorts, and an update would follow it to a
// negative row or column.
bool CursorWouldWrap(WINDOW* window) {
  return getbegy(window) + getcury(window) > kLastRow ||
         getbegx(window) + getcurx(window) > SHRT_MAX;
}

}  // namespace

bool ExtendsOffScreen(WINDOW* window) {
  if (is_pad(window)) return false;
  // A subwindow takes its changed columns from its ancestors, so their frame counts.
  int left = getbegx(window);
  WINDOW* root = window;
  for (; wgetparent(root) != nullptr; root = wgetparent(root)) left -= getparx(root);
  return left < 0 || left + getmaxx(root) > getmaxx(curscr) || getbegy(window) < 0 ||
         getbegy(window) + getmaxy(window) > kLastRow;
}

bool PrepareRefresh(WINDOW* window) {
  if (!ExtendsOffScreen(window)) return true;
  if (getbegx(window) >= getmaxx(curscr) || getbegy(window) < 0 || CursorWouldWrap(window)) {
    untouchwin(window);
    return false;
  }
  wsyncdown(window);
  for (int y = 0; y < getmaxy(window); ++y) {
    if (is_linetouched(window, y)) wtouchln(window, y, 1, 1);
  }
  return true;
}

int Refresh(WINDOW* window) {
  if (!PrepareRefresh(window)) return Update();
  if (!IsCaptured()) return wrefresh(window);
  const int result = window == curscr ? clearok(curscr, true) : wnoutrefresh(window);
  return result == ERR ? ERR : Update();
}
