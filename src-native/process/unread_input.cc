// Input that a screen has read ahead and not used. It cannot go back into the tty, so it waits here
// for the next screen on that terminal, in any thread.
#include "bridge/bind.h"
#include "process/live_screen.h"
#include "process/signal_keys.h"
#include "process/tty.h"

namespace {

std::string unread;
// It is kept open, so that no other terminal can get its device number meanwhile.
Descriptor terminal;

// `bytes` are the facade's, and are older than what the add-on has read.
void KeepUnreadInput(const Bytes& bytes) {
  unread = bytes + StopWatchingSignalKeys();
  const int fd = unread.empty() || !isatty(live_screen->input) ? -1 : dup(live_screen->input);
  if (fd >= 0) terminal = Descriptor(fd);
}

Bytes TakeUnreadInput() {
  const Descriptor earlier = std::move(terminal);
  const std::string bytes = std::exchange(unread, {});
  return Bytes(IsSameTerminal(earlier, live_screen->input) ? bytes : "");
}

}  // namespace

const Bindings bindings = {
    Bind<KeepUnreadInput>("keepUnreadInput"),
    Bind<TakeUnreadInput>("takeUnreadInput"),
};
