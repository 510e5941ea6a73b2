#include "guards/overhang.h"

bool Overhangs(WINDOW* window) {
  if (is_pad(window)) return false;
  // A subwindow takes its changed columns from its ancestors, so their frame counts.
  int left = getbegx(window);
  WINDOW* root = window;
  for (; wgetparent(root) != nullptr; root = wgetparent(root)) left -= getparx(root);
  return left < 0 || left + getmaxx(root) > getmaxx(curscr) || getbegy(window) < 0;
}

bool PrepareRefresh(WINDOW* window) {
  if (!Overhangs(window)) return true;
  if (getbegx(window) >= getmaxx(curscr) || getbegy(window) < 0) {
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
  return window == curscr ? AlwaysFramed<wrefresh>(window) : Framed<wrefresh, wnoutrefresh>(window);
}
