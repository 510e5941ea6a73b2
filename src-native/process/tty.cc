#include "process/tty.h"

#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include <algorithm>

#include "process/blocked_signals.h"
#include "process/descriptor.h"

namespace {

// Longer than the round trip of a link with 50 ms of delay. Asking the terminal for a reply would
// be exact, but C sends no such query, and a late reply would itself reach the shell.
constexpr int kSilenceMs = 150;
// A key that is held down must not keep the program from ending.
constexpr long kLongestDiscardMs = 1000;

long NowMs() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

}  // namespace

bool IsSameTerminal(int fd, int other_fd) {
  struct stat one, other;
  if (!isatty(fd) || fstat(fd, &one) != 0 || fstat(other_fd, &other) != 0) return false;
  // /dev/tty is a device of its own, but a session has only one terminal.
  const pid_t session = tcgetsid(fd);
  return one.st_rdev == other.st_rdev || (session > 0 && session == tcgetsid(other_fd));
}

void RestoreShellModes(int tty, const termios& shell_modes) {
  const pid_t foreground = tcgetpgrp(tty);
  termios modes{};
  // ncurses always turns ONLCR off, and the line editors of shells keep it on.
  if (foreground > 0 && foreground != getpgrp() && tcgetattr(tty, &modes) == 0 &&
      (modes.c_oflag & ONLCR) != 0) {
    return;
  }
  tcsetattr(tty, TCSANOW, &shell_modes);
}

void DiscardLateReports(int tty) {
  termios modes{};
  // In the background, the input is already the shell's.
  if (tcgetpgrp(tty) != getpgrp() || tcgetattr(tty, &modes) != 0) return;
  const BlockedSignals blocked;
  termios quiet = modes;
  // macOS sets PENDIN with ICANON and later clears it, which would look like a shell's change.
  quiet.c_lflag &= ~(ECHO | ICANON | PENDIN);
  quiet.c_cc[VMIN] = 1;
  // A line editor's modes are otherwise the same, and this tells the two apart below.
  quiet.c_cc[VTIME] = 1;
  tcsetattr(tty, TCSANOW, &quiet);
  const long deadline = NowMs() + kLongestDiscardMs;
  while (IsReady(tty, POLLIN, kSilenceMs) && tcflush(tty, TCIFLUSH) == 0 && NowMs() < deadline)
    continue;
  // A shell that has taken the tty meanwhile may have set its own modes.
  termios now{};
  if (tcgetattr(tty, &now) == 0 && now.c_lflag == quiet.c_lflag && now.c_cc[VTIME] == 1)
    tcsetattr(tty, TCSANOW, &modes);
}

void DiscardUntilAnswered(int input, int output, int silence_ms) {
  const pid_t foreground = tcgetpgrp(input);
  if ((foreground > 0 && foreground != getpgrp()) || WriteUnlessStalled(output, "\x1b[6n") == 0)
    return;
  // Keys that are held down must not prolong the wait, so only answers do, which end in `c`.
  long deadline = NowMs() + silence_ms;
  for (char byte = 0, before = 0; NowMs() < deadline; before = byte) {
    if (!IsReady(input, POLLIN, std::max(deadline - NowMs(), 0L)) || read(input, &byte, 1) != 1)
      return;
    if (before < '0' || before > ';') continue;
    if (byte == 'R') return;
    if (byte == 'c') deadline = NowMs() + silence_ms;
  }
}

void DetachDeadTty() {
  for (const int fd : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    termios modes;
    if (tcgetattr(fd, &modes) != 0 && errno == EIO) dup2(Descriptor(open("/dev/null", O_RDWR)), fd);
  }
}

void RestartOutput(int tty) {
  // Linux restarts only what tcflow itself has stopped.
  const BlockedSignals blocked;
  if (!IsReady(tty, POLLOUT, 0) && tcflow(tty, TCOOFF) == 0) tcflow(tty, TCOON);
}
