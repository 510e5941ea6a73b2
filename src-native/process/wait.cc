// Without this, macOS's select refuses a descriptor from FD_SETSIZE on.
#define _DARWIN_UNLIMITED_SELECT 1

#include "process/wait.h"

#include <fcntl.h>
#include <sys/select.h>
#include <sys/types.h>

#include <algorithm>

namespace {

// macOS's poll answers for /dev/tty and other devices as it does for a closed descriptor.
bool WasRefused(const pollfd& source) {
  return (source.revents & POLLNVAL) != 0 && fcntl(source.fd, F_GETFD) != -1;
}

fd_mask BitOf(int fd) { return static_cast<fd_mask>(1UL << (fd % NFDBITS)); }

// An fd_set ends at descriptor 1023, which a server soon passes, so these sets are made to fit.
// They are on the stack because a signal handler may not allocate.
int Select(pollfd* sources, int count, int timeout_ms) {
  int highest = 0;
  for (int index = 0; index < count; ++index) highest = std::max(highest, sources[index].fd);
  const int words = highest / NFDBITS + 1;
  auto* readable = static_cast<fd_mask*>(__builtin_alloca(2 * words * sizeof(fd_mask)));
  fd_mask* writable = readable + words;
  std::fill_n(readable, 2 * words, 0);

  for (int index = 0; index < count; ++index) {
    auto& [fd, events, found] = sources[index];
    found = 0;
    if (fd < 0) continue;
    if (events & POLLIN) readable[fd / NFDBITS] |= BitOf(fd);
    if (events & POLLOUT) writable[fd / NFDBITS] |= BitOf(fd);
  }
  timeval limit{timeout_ms / 1000, timeout_ms % 1000 * 1000};
  const int ready =
      select(highest + 1, reinterpret_cast<fd_set*>(readable), reinterpret_cast<fd_set*>(writable),
             nullptr, timeout_ms < 0 ? nullptr : &limit);
  for (int index = 0; ready > 0 && index < count; ++index) {
    auto& [fd, events, found] = sources[index];
    if (fd < 0) continue;
    if (readable[fd / NFDBITS] & BitOf(fd)) found |= events & POLLIN;
    if (writable[fd / NFDBITS] & BitOf(fd)) found |= events & POLLOUT;
  }
  return ready;
}

}  // namespace

int WaitForAny(pollfd* sources, int count, int timeout_ms) {
  const int ready = poll(sources, count, timeout_ms);
  // A refusal comes at once, so the whole timeout is left.
  const bool refused = ready > 0 && std::any_of(sources, sources + count, WasRefused);
  return refused ? Select(sources, count, timeout_ms) : ready;
}
