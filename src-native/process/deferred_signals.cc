#include "process/deferred_signals.h"

#include <signal.h>

#include <atomic>

#include "process/live_screen.h"

namespace {

std::atomic<int> depth{0};
// A bit for each signal number.
std::atomic<int> deferred{0};

}  // namespace

void BeginDeferringSignals() { ++depth; }

void EndDeferringSignals() {
  if (--depth > 0) return;
  const int signals = deferred.exchange(0);
  for (int signal = 1; signal < 32; ++signal) {
    if (signals & (1 << signal)) raise(signal);
  }
}

bool DeferSignal(int signal) {
  if (depth == 0 || !IsReady(live_screen->output_fd, POLLOUT, kStalledMs)) return false;
  deferred |= 1 << signal;
  return true;
}
