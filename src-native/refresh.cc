#include "refresh.h"

#include "bind.h"
#include "cells.h"

namespace {

int NoutRefresh(WINDOW* window) { return PrepareRefresh(window) ? wnoutrefresh(window) : OK; }

int RedrawLines(WINDOW* window, int first, int count) {
  const bool on_screen = getbegx(window) < getmaxx(curscr) && getbegy(window) >= 0;
  return on_screen ? wredrawln(window, first, count) : wtouchln(window, first, count, 1);
}

// ncurses answers true for a row that the window lacks.
bool IsLineTouched(WINDOW* window, int y) {
  return y >= 0 && y < getmaxy(window) && is_linetouched(window, y);
}

int RedrawAll(WINDOW* window) { return RedrawLines(window, 0, getmaxy(window)); }

}  // namespace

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

int Refresh(WINDOW* window) { return PrepareRefresh(window) ? wrefresh(window) : doupdate(); }

void BindRefresh(Exports& exports) {
  exports.Add<Refresh>("wrefresh");
  exports.Add<NoutRefresh>("wnoutrefresh");
  exports.Add<RedrawLines>("wredrawln");
  exports.Add<RedrawAll>("redrawwin");
  exports.Add<IsLineTouched>("is_linetouched");
  BIND(doupdate);
  BIND(is_wintouched);
  BIND(pnoutrefresh);
  BIND(prefresh);
  BIND(touchwin);
  BIND(untouchwin);
  BIND(wtouchln);
}
