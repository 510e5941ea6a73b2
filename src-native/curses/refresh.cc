#include "bridge/bind.h"
#include "guards/off_screen.h"
#include "library/private_layout.h"
#include "process/inline_rows.h"
#include "process/live_screen.h"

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

// With no sequences, only an inline screen needs to know where its updates begin and end.
void SetSyncMarkers(const Bytes& begin, const Bytes& end) {
  static std::string markers[2];
  markers[true] = begin;
  markers[false] = end;
  send_sync_marker = [](bool opening) {
    FlushOutput();
    if (!opening) EndInlineUpdate();
    WriteAll(live_screen->output_fd, markers[opening]);
    if (opening) BeginInlineUpdate();
  };
  if (begin.empty() && !live_screen->inline_rows) send_sync_marker = nullptr;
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
    Bind<SetSyncMarkers>("setSyncMarkers"),
    Bind<Update>("doupdate"),
    Bind<is_wintouched>("is_wintouched"),
    Bind<pnoutrefresh>("pnoutrefresh"),
    Bind<Synchronized<prefresh, pnoutrefresh, WINDOW*, int, int, int, int, int, int>>("prefresh"),
    Bind<touchwin>("touchwin"),
    Bind<untouchwin>("untouchwin"),
    Bind<wtouchln>("wtouchln"),
};
