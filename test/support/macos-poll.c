// Preloaded, this gives Linux the poll of macOS, which reports a terminal as an invalid descriptor.
#include <dlfcn.h>
#include <poll.h>
#include <unistd.h>

int poll(struct pollfd* sources, nfds_t count, int timeout_ms) {
  int (*real_poll)(struct pollfd*, nfds_t, int) = dlsym(RTLD_NEXT, "poll");
  int has_terminal = 0;
  for (nfds_t index = 0; index < count; ++index) has_terminal |= isatty(sources[index].fd);
  if (!has_terminal) return real_poll(sources, count, timeout_ms);

  real_poll(sources, count, 0);
  int ready = 0;
  for (nfds_t index = 0; index < count; ++index) {
    if (isatty(sources[index].fd)) sources[index].revents = POLLNVAL;
    ready += sources[index].revents != 0;
  }
  return ready;
}
