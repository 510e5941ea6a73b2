#include "process/output.h"

#include <atomic>

#include "bridge/bind.h"
#include "library/private_layout.h"
#include "process/blocked_signals.h"
#include "process/live_screen.h"

namespace {

// Updates are put off while any bytes are unsent, so only logs and titles can come to this many.
constexpr size_t kMaxUnsent = 8 << 20;

std::atomic<bool> has_unsent{false};

void PointCursesAt(int target) { PointAt(fileno(live_screen->output.get()), target); }

// Writes as much as the terminal takes within `patience_ms` for each piece. Signals must be
// blocked.
void WriteUnsent(int patience_ms) {
  Unsent& unsent = live_screen->unsent;
  const std::string_view rest = std::string_view(unsent.bytes).substr(unsent.written);
  errno = 0;
  unsent.written += WriteUnlessStalled(live_screen->output_fd, rest, patience_ms);
  // A terminal that has hung up will never take them.
  if (errno != 0 && errno != EAGAIN && errno != EINTR) unsent.written = unsent.bytes.size();
  has_unsent = unsent.written < unsent.bytes.size();
}

// Returns whether bytes are still unsent.
bool SendMore() {
  if (!has_unsent) return false;
  const BlockedSignals blocked;
  WriteUnsent(0);
  // The thread that wakes the event loop then starts to watch the terminal.
  if (has_unsent) live_screen->wake_loop.Wake();
  return has_unsent;
}

void Enqueue(std::string_view bytes) {
  const BlockedSignals blocked;
  Unsent& unsent = live_screen->unsent;
  if (unsent.written > unsent.bytes.size() / 2)
    unsent.bytes.erase(0, std::exchange(unsent.written, 0));
  unsent.bytes += bytes;
  has_unsent = true;
}

}  // namespace

bool IsCaptured() { return live_screen != nullptr && live_screen->capture != nullptr; }

void StartCapturing() {
  has_unsent = false;
  if (IsCaptured()) PointCursesAt(live_screen->capture->fd());
}

std::string TakeCaptured() {
  FlushOutput();
  if (live_screen->lacks_program_modes && !isendwin()) {
    live_screen->lacks_program_modes = false;
    OnTty<reset_prog_mode>();
  }
  std::string bytes = live_screen->capture->Take();
  if (bytes.empty() || LiveMarkers() == nullptr) return bytes;
  return LiveMarkers()->Replace(bytes, true);
}

bool Send(std::string_view bytes) {
  if (IsCaptured()) return Deliver(TakeCaptured().append(bytes));
  FlushOutput();
  return Deliver(bytes);
}

void SendFlushed() {
  if (IsCaptured() && live_screen->capture->HasBytes()) Send();
}

bool Deliver(std::string_view bytes) {
  if (bytes.empty()) return true;
  if (!live_screen->is_non_blocking || isendwin()) {
    Drain();
    return WriteAll(live_screen->output_fd, bytes);
  }
  if (live_screen->unsent.bytes.size() - live_screen->unsent.written > kMaxUnsent) Drain();
  Enqueue(bytes);
  SendMore();
  return true;
}

bool HasUnsent() { return has_unsent; }

void Drain() {
  while (SendMore()) IsReady(live_screen->output_fd, POLLOUT, -1);
}

void SendFromHandler(std::string_view bytes) {
  if (has_unsent) WriteUnsent(kStalledMs);
  if (!has_unsent) WriteUnlessStalled(live_screen->output_fd, bytes);
}

int RestoreModesAfterCapture() {
  Send();
  Drain();
  live_screen->lacks_program_modes = true;
  return tcsetattr(live_screen->modes_fd, TCSADRAIN, &live_screen->shell_modes) == 0 ? OK : ERR;
}

Uncaptured::Uncaptured(int fd) {
  if (!IsCaptured() || fd < 0) return;
  FlushOutput();
  PointCursesAt(fd);
}

Uncaptured::~Uncaptured() {
  if (!IsCaptured()) return;
  FlushOutput();
  PointCursesAt(live_screen->capture->fd());
}

int ModesDescriptor() { return live_screen != nullptr ? +live_screen->modes_fd : -1; }

const Bindings bindings = {
    Bind<SendMore>("sendMore"),
    Bind<Drain>("drainOutput"),
};
