#include "bridge/bind.h"
#include "guards/off_screen.h"
#include "library/private_layout.h"
#include "process/update.h"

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

std::array<int, 2> NextCursor() {
  if (is_leaveok(newscr)) return {-1, -1};
  KeepCursorInside(newscr);
  return {getcury(newscr), getcurx(newscr)};
}

void SetNextCursor(int y, int x) {
  leaveok(newscr, y == -1 && x == -1);
  wmove(newscr, y, x);
}

int RefreshPad(WINDOW* pad, int y, int x, int top, int left, int bottom, int right) {
  return pnoutrefresh(pad, y, x, top, left, bottom, right) == ERR ? ERR : Update();
}

}  // namespace

const Bindings bindings = {
    Bind<Refresh>("wrefresh"),
    Bind<NoutRefresh>("wnoutrefresh"),
    Bind<RedrawLines>("wredrawln"),
    Bind<RedrawAll>("redrawwin"),
    Bind<IsLineTouched>("is_linetouched"),
    Bind<NextCursor>("getsyx"),
    Bind<SetNextCursor>("setsyx"),
    Bind<is_wintouched>("is_wintouched"),
    Bind<pnoutrefresh>("pnoutrefresh"),
    Bind<RefreshPad>("prefresh"),
    Bind<touchwin>("touchwin"),
    Bind<untouchwin>("untouchwin"),
    Bind<wtouchln>("wtouchln"),
};
