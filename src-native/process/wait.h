// Waiting on descriptors.
#pragma once

#include <poll.h>

// As poll, for POLLIN and POLLOUT, but it also works on macOS's terminals. Safe in a signal
// handler.
int WaitForAny(pollfd* sources, int count, int timeout_ms);

inline bool IsReady(int fd, short events, int timeout_ms) {
  pollfd source{fd, events, 0};
  return WaitForAny(&source, 1, timeout_ms) > 0;
}
