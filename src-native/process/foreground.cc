#include "process/foreground.h"

#include <termios.h>

#include "process/blocked_signals.h"

namespace {

Descriptor terminal;
pid_t launcher_group = 0;

void MoveTo(pid_t group) {
  // Includes SIGTTOU, since for a moment this process is in the background.
  const BlockedSignals blocked;
  if (setpgid(0, group) == 0) tcsetpgrp(terminal, group);
}

}  // namespace

void LeaveLauncher(Descriptor tty) {
  const pid_t group = getpgrp();
  if (group == getpid() || getpgid(getppid()) != group || tcgetpgrp(tty) != group) return;
  terminal = std::move(tty);
  launcher_group = group;
  MoveTo(getpid());
}

bool RejoinLauncher() {
  if (launcher_group == 0) return false;
  // If the launcher has died, the shell has the terminal and must keep it.
  if (getpgid(getppid()) != launcher_group) return false;
  MoveTo(launcher_group);
  return true;
}

void ContinueInOwnGroup() {
  // In the background this stops the group again.
  tcdrain(terminal);
  MoveTo(getpid());
  kill(0, SIGCONT);
}

void ReturnToLauncher() {
  RejoinLauncher();
  launcher_group = 0;
  terminal = Descriptor();
}
