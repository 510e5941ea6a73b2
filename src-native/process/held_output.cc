#include "process/held_output.h"

#include <string>

#include "bridge/bind.h"
#include "process/blocked_signals.h"
#include "process/live_screen.h"

namespace {

// Past the first, the oldest lines go until no more than the second is left.
constexpr size_t kMaxHeld = 5 << 20, kKept = 4 << 20;
constexpr size_t kLongestLine = 4096;
// Signals wait while a piece is written.
constexpr size_t kPiece = 4096;

// These change only while signals are blocked.
std::string held;
size_t printed = 0;
// Counts what the notice at the start of `held` speaks of.
size_t dropped = 0;
size_t notice_size = 0;

void Forget() {
  held.clear();
  printed = dropped = notice_size = 0;
}

// The start of a line, or failing that of a UTF-8 character, at or after `index`.
size_t BoundaryFrom(std::string_view text, size_t index) {
  const size_t line_end = text.substr(index, kLongestLine).find('\n');
  if (line_end != text.npos) return index + line_end + 1;
  for (int step = 0; step < 3 && (text[index] & 0xC0) == 0x80; ++step) ++index;
  return index;
}

void DropOldest() {
  const size_t cut = BoundaryFrom(held, held.size() - kKept);
  dropped += cut - notice_size;
  const std::string notice =
      "[ncursesw: " + std::to_string(dropped) + " bytes of earlier output were dropped]\n";
  // A new string, so that one huge write leaves no huge buffer.
  held = notice + held.substr(cut);
  notice_size = notice.size();
  printed = 0;
}

bool PrintPiece() {
  const BlockedSignals blocked;
  const size_t count =
      WriteUnlessStalled(live_screen->output_fd, std::string_view(held).substr(printed, kPiece));
  printed += count;
  if (printed == held.size()) Forget();
  return count > 0;
}

void HoldOutput(const Bytes& bytes) {
  const BlockedSignals blocked;
  held += bytes;
  if (held.size() > kMaxHeld) DropOldest();
}

}  // namespace

void ReleaseHeldOutput() {
  while (!held.empty()) {
    // A signal may end the wait early.
    if (IsReady(live_screen->output_fd, POLLOUT, -1) && !PrintPiece()) break;
  }
  const BlockedSignals blocked;
  Forget();
  held.shrink_to_fit();
}

void PrintHeldOutput() {
  while (!held.empty() && PrintPiece()) continue;
}

const Bindings bindings = {
    Bind<HoldOutput>("holdOutput"),
};
