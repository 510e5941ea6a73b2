#include "process/inline_rows.h"

#include <signal.h>

#include <atomic>
#include <charconv>

#include "bridge/bind.h"
#include "library/private_layout.h"
#include "process/live_screen.h"
#include "process/suspend.h"

namespace {

constexpr int kStalledMs = 500;

std::atomic<bool> is_writing{false};
std::atomic<int> deferred_signals{0};

void StopWriting() {
  is_writing = false;
  const int signals = deferred_signals.exchange(0);
  for (int signal = 1; signal < 32; ++signal) {
    if (signals & (1 << signal)) raise(signal);
  }
}

// Collects short sequences for one write. It does not allocate, so a signal handler can use it.
class Sequences {
 public:
  Sequences& Add(std::string_view bytes) {
    size_ += bytes.copy(bytes_ + size_, sizeof bytes_ - size_);
    return *this;
  }
  Sequences& Up(int rows) { return Control(rows, "A"); }
  Sequences& Right(int columns) { return Control(columns, "C"); }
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
  const bool has_rows = live_screen != nullptr && live_screen->inline_rows && !IsSuspended();
  return has_rows ? &*live_screen->inline_rows : nullptr;
}

void Write(std::string_view bytes) { WriteAll(live_screen->output_fd, bytes); }

// The derived entry's `cup` moves from the row in this variable, and then stores the new row.
void SetRowVariable(int y) { tiparm("%p1%PZ", y); }

// Makes the rows begin `above` rows higher than they do, and erases them.
void Erase(InlineRows& rows, int above) {
  Write(Sequences().Up(rows.y + above).EraseDown());
  rows.is_open = true;
  rows.count = rows.y = rows.x = 0;
  rows.frames.Clear();
  clearok(curscr, true);
}

// When a terminal narrows it rewraps long rows, which hides how far up the first row is. So a
// cursor that is not needed waits on the first row.
void ParkCursor() {
  const int y = getcury(newscr), x = getcurx(newscr);
  const bool leaves = is_leaveok(newscr);
  leaveok(newscr, false);
  PlaceCursor(newscr, 0, 0);
  doupdate();
  leaveok(newscr, leaves);
  PlaceCursor(newscr, y, x);
}

void UseInlineRows(bool keeps_frame) {
  live_screen->inline_rows.emplace().keeps_frame = keeps_frame;
  // The cursor's place would be unknown if a key cut an update short, or Ctrl-C discarded a part.
  typeahead(-1);
  noqiflush();
}

void SetInlineCursorHidden(bool hidden) { live_screen->inline_rows->hides_cursor = hidden; }

void EraseInlineRows(int above) {
  if (Rows() == nullptr) return;
  FlushOutput();
  is_writing = true;
  Erase(*Rows(), above);
  StopWriting();
}

// Prints text where the rows begin, after going back over `reused` rows of earlier text. If the
// text is known to need `inserted` more rows, the frame moves down whole. With -1 it is erased.
void PrintAboveInlineRows(const Bytes& text, int reused, int inserted) {
  InlineRows& rows = *Rows();
  FlushOutput();
  is_writing = true;
  if (inserted < 0) Erase(rows, 0);
  const int to_last = std::max(rows.count - 1, 0);
  Sequences before, after;
  if (inserted >= 0) before.Down(to_last - rows.y + inserted).Up(to_last + inserted);
  before.InsertRows(inserted).Up(reused);
  after.Down(rows.y).Right(rows.x);
  Write(std::string(before).append(text).append(after));
  StopWriting();
}

// The number of rows on the terminal, and the cursor's row among them.
std::array<int, 2> InlineExtent() {
  return {live_screen->inline_rows->count, live_screen->inline_rows->y};
}

int RewrappedRows(int columns, bool is_tmux) {
  return live_screen->inline_rows->frames.FewestAddedRows(columns, is_tmux);
}

}  // namespace

void BeginInlineUpdate() {
  InlineRows* rows = Rows();
  if (rows == nullptr) return;
  is_writing = true;
  // A read has resumed the screen, so nobody has asked whether the cursor's row is free.
  if (!rows->is_open) {
    Write("\r\n");
    Erase(*rows, 0);
  }
  SetRowVariable(rows->y);
}

void EndInlineUpdate() {
  InlineRows* rows = Rows();
  if (rows == nullptr) return;
  if (!isendwin()) {
    if (rows->hides_cursor || is_leaveok(newscr)) ParkCursor();
    FlushOutput();
    rows->y = getcury(curscr);
    rows->x = getcurx(curscr);
    // ncurses does not visit the blank rows at the bottom, but they need room too.
    const int below = getmaxy(curscr) - 1 - rows->y;
    if (rows->count != getmaxy(curscr)) Write(Sequences().Down(below).Up(below).Right(rows->x));
    rows->count = getmaxy(curscr);
    rows->frames.Add(curscr);
  }
  StopWriting();
}

void CloseInlineRows() {
  InlineRows* rows = Rows();
  if (rows == nullptr) return;
  FlushOutput();
  is_writing = true;
  LeaveInlineRows(true);
  rows->is_open = false;
  rows->count = rows->y = rows->x = 0;
  // endwin moves to the last row, so the cursor is said to be there already.
  SetRowVariable(getmaxy(curscr) - 1);
  StopWriting();
}

bool DeferSignal(int signal) {
  // If nobody reads the terminal, the process must still be able to die.
  if (!is_writing || !IsReady(live_screen->output_fd, POLLOUT, kStalledMs)) return false;
  deferred_signals |= 1 << signal;
  return true;
}

void LeaveInlineRows(bool is_exit) {
  const InlineRows* rows = Rows();
  if (rows == nullptr || !rows->is_open) return;
  Sequences leave;
  is_exit && rows->keeps_frame ? leave.Down(rows->count - rows->y) : leave.Up(rows->y);
  WriteIfRead(live_screen->output_fd, leave.EraseDown());
}

void ReturnToInlineRows() {
  if (Rows() != nullptr) WriteIfRead(live_screen->output_fd, Sequences().Down(Rows()->y));
}

const Bindings bindings = {
    Bind<UseInlineRows>("useInlineRows"),     Bind<SetInlineCursorHidden>("setInlineCursorHidden"),
    Bind<EraseInlineRows>("eraseInlineRows"), Bind<PrintAboveInlineRows>("printAboveInlineRows"),
    Bind<InlineExtent>("inlineExtent"),       Bind<RewrappedRows>("rewrappedRows"),
};
