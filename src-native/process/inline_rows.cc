#include "process/inline_rows.h"

#include <sys/ioctl.h>

#include <charconv>

#include "bridge/bind.h"
#include "library/private_layout.h"
#include "process/deferred_signals.h"
#include "process/handover.h"
#include "process/live_screen.h"
#include "process/output.h"
#include "process/signals.h"

namespace {

// Collects short sequences for one write. It does not allocate, so a signal handler can use it.
class Sequences {
 public:
  Sequences& Add(std::string_view bytes) {
    size_ += bytes.copy(bytes_ + size_, sizeof bytes_ - size_);
    return *this;
  }
  Sequences& Up(int rows) { return Control(rows, "A"); }
  Sequences& Right(int columns) { return Control(columns, "C"); }
  Sequences& Left(int columns) { return Control(columns, "D"); }
  Sequences& InsertRows(int rows) { return Control(rows, "L"); }
  // By line feeds, which scroll at the bottom where a cursor movement would stop short.
  Sequences& Down(int rows) {
    for (Add("\r"); rows > 0; --rows) Add("\n");
    return *this;
  }
  // In two parts, as in the derived entry: tmux saves the screen if it is erased from its corner.
  Sequences& EraseDown() { return Add("\r\x1b[m\x1b[K\x1b[C\x1b[J\r"); }

  operator std::string_view() const { return {bytes_, size_}; }

 private:
  Sequences& Control(int count, const char* final) {
    if (count <= 0) return *this;
    char digits[12];
    const char* end = std::to_chars(digits, digits + sizeof digits, count).ptr;
    return Add("\x1b[").Add({digits, static_cast<size_t>(end - digits)}).Add(final);
  }

  // The facade allows 256 rows, and inserts no more than that many.
  char bytes_[1024];
  size_t size_ = 0;
};

InlineRows* Rows() {
  const bool has_rows =
      live_screen != nullptr && live_screen->inline_rows && CurrentPhase() != Phase::kChild;
  return has_rows ? &*live_screen->inline_rows : nullptr;
}

// The derived entry's `cup` moves from the row in this variable, and then stores the new row.
void SetRowVariable(int y) { tiparm("%p1%PZ", y); }

// Makes the rows begin `above` rows higher than they do, and erases them.
void Erase(InlineRows& rows, int above) {
  Send(Sequences().Up(rows.y + above).EraseDown());
  rows.count = rows.y = rows.x = 0;
  clearok(curscr, true);
}

// A row of blanks wraps only if it starts in mid-line, so this needs no reply from the terminal.
void MoveToFreeRow() {
  winsize size{};
  ioctl(live_screen->output_fd, TIOCGWINSZ, &size);
  Send(size.ws_col > 0 ? std::string(size.ws_col, ' ') : "\n");
}

// When a terminal narrows it rewraps long rows, which hides how far up the first row is. So a
// cursor that is not needed waits on the first row.
bool ParksCursor() { return Rows() != nullptr && (Rows()->hides_cursor || is_leaveok(newscr)); }

// A parked cursor avoids column 0, which would show nothing below.
int ShownColumn(const InlineRows& rows) { return ParksCursor() ? 1 : rows.x; }

// The cursor goes to its column from the right edge. If the terminal has narrowed before it reads
// this, the cursor ends up further left, which shows that these bytes came after the rewrapping.
Sequences& PlaceInRow(Sequences& sequences, const InlineRows& rows) {
  if (rows.edge == 0) return sequences.Add("\r").Right(rows.x);
  return sequences.Right(9999).Left(rows.edge - 1 - ShownColumn(rows));
}

void SetInlineEdge(int columns) { live_screen->inline_rows->edge = columns; }

void UseInlineRows(bool keeps_frame) {
  live_screen->inline_rows.emplace().keeps_frame = keeps_frame;
  // The cursor's place would be unknown if a key cut an update short, or Ctrl-C discarded a part.
  typeahead(-1);
  OnTty<noqiflush>();
}

void SetInlineCursorHidden(bool hidden) { live_screen->inline_rows->hides_cursor = hidden; }

void SetShellCursor(int up, int x) {
  live_screen->inline_rows->shell_up = up;
  live_screen->inline_rows->shell_x = x;
}

void EraseInlineRows(int above) {
  const DeferredSignals deferred;
  Erase(*Rows(), above);
  Rows()->frames.Clear();
}

// Prints text where the rows begin, after going back over `reused` rows of earlier text. If the
// text is known to need `inserted` more rows, the frame moves down whole. With -1 it is erased.
void PrintAboveInlineRows(const Bytes& text, int reused, int inserted) {
  InlineRows& rows = *Rows();
  const DeferredSignals deferred;
  rows.frames.NoteLog();
  if (inserted < 0) Erase(rows, 0);
  const int to_last = std::max(rows.count - 1, 0);
  Sequences before, after;
  if (inserted >= 0) before.Down(to_last - rows.y + inserted).Up(to_last + inserted);
  before.InsertRows(inserted).Up(reused);
  PlaceInRow(after.Down(rows.y), rows);
  Send(std::string(before).append(text).append(after));
}

// The number of rows on the terminal, and the cursor's row among them.
std::array<int, 2> InlineExtent() {
  return {live_screen->inline_rows->count, live_screen->inline_rows->y};
}

// The arguments are what the terminal reports after a resize, and how long that report took.
int RewrappedRows(int rule, int columns, int rows_left, int cursor_x, int delay_ms) {
  const InlineRows& rows = *live_screen->inline_rows;
  const bool has_read_all = rows.edge > 0 && cursor_x > 0 && cursor_x == ShownColumn(rows);
  const auto since = has_read_all ? DrawnFrames::Clock::now()
                                  : TimeOfResize() - std::chrono::milliseconds(delay_ms);
  return rows.frames.AddedRows(static_cast<Rewrap>(rule), columns, rows_left, since);
}

}  // namespace

void BeginInlineUpdate() {
  InlineRows* rows = Rows();
  if (rows == nullptr) return;
  BeginDeferringSignals();
  // A call such as echochar is resuming the screen, so the facade has not placed it.
  if (CurrentPhase() == Phase::kShell) {
    MoveToFreeRow();
    Erase(*rows, 0);
  }
  // A signal handler that has erased the rows could not tell ncurses.
  if (rows->count == 0) clearok(curscr, true);
  SetRowVariable(rows->y);
}

int UpdateInlineOrFull() {
  if (!ParksCursor()) return doupdate();
  const int y = getcury(newscr), x = getcurx(newscr);
  const bool leaves = is_leaveok(newscr);
  leaveok(newscr, false);
  PlaceCursor(newscr, 0, 0);
  const int result = doupdate();
  leaveok(newscr, leaves);
  PlaceCursor(newscr, y, x);
  return result;
}

void ParkInlineCursor() {
  if (ParksCursor() && !isendwin() && getcury(curscr) + getcurx(curscr) > 0) UpdateInlineOrFull();
}

bool AreInlineRowsErased() { return Rows() != nullptr && Rows()->count == 0; }

void CompleteInlineFrame(std::string& frame) {
  InlineRows* rows = Rows();
  if (rows == nullptr || isendwin()) return;
  frame.insert(0, Sequences().Add("\r").Right(rows->x));
  rows->y = getcury(curscr);
  rows->x = getcurx(curscr);
  rows->frames.Add(curscr);
  Sequences after;
  // ncurses does not visit the blank rows at the bottom, but they need room too.
  const int below = getmaxy(curscr) - 1 - rows->y;
  if (std::exchange(rows->count, getmaxy(curscr)) != getmaxy(curscr)) after.Down(below).Up(below);
  frame += PlaceInRow(after, *rows);
}

void EndInlineUpdate() {
  if (Rows() != nullptr) EndDeferringSignals();
}

void LeaveInlineRows(bool is_exit, bool in_handler) {
  InlineRows* rows = Rows();
  if (rows == nullptr) return;
  const bool keeps_frame = is_exit && rows->keeps_frame;
  if (rows->count > 0) {
    Sequences leave;
    (keeps_frame ? leave.Down(rows->count - rows->y) : leave.Up(rows->y)).EraseDown();
    in_handler ? SendFromHandler(leave) : void(Send(leave));
    if (keeps_frame) SetShellCursor(0, 0);
  }
  rows->count = rows->y = rows->x = 0;
  // endwin moves to the last row, so the cursor is said to be there already.
  if (!in_handler) SetRowVariable(getmaxy(curscr) - 1);
}

void ReturnToShellCursor() {
  const InlineRows* rows = Rows();
  if (rows == nullptr) return;
  SendFromHandler(Sequences().Up(rows->shell_up).Right(rows->shell_x));
  SetShellCursor(0, 0);
}

const Bindings bindings = {
    Bind<UseInlineRows>("useInlineRows"),     Bind<SetInlineCursorHidden>("setInlineCursorHidden"),
    Bind<EraseInlineRows>("eraseInlineRows"), Bind<PrintAboveInlineRows>("printAboveInlineRows"),
    Bind<InlineExtent>("inlineExtent"),       Bind<RewrappedRows>("rewrappedRows"),
    Bind<SetShellCursor>("setShellCursor"),   Bind<SetInlineEdge>("setInlineEdge"),
};
