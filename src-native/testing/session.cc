#include "testing/session.h"

#include <dirent.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <initializer_list>
#include <numeric>
#include <vector>

#include "process/blocked_signals.h"
#include "process/tty.h"

namespace {

std::vector<char*> WordsOf(std::string& text) {
  std::vector<char*> words;
  for (size_t at = 0; at < text.size(); at = text.find('\0', at) + 1) words.push_back(&text[at]);
  words.push_back(nullptr);
  return words;
}

void Report(int fd, int value) {
  WriteAll(fd, {reinterpret_cast<const char*>(&value), sizeof value});
}

std::optional<int> TakeReport(int fd) {
  int value;
  return read(fd, &value, sizeof value) == sizeof value ? std::optional(value) : std::nullopt;
}

// Returns nothing if the other end is closed.
std::optional<int> AwaitReport(int fd) {
  while (!IsReady(fd, POLLIN, -1)) continue;
  return TakeReport(fd);
}

// Visits the numbers that a folder lists. The folder may be missing, or list only some, as
// FreeBSD's /dev/fd does. So if it lacks `known`, all up to macOS's highest process id are visited.
template <typename Visit>
void ForEachNumberIn(const char* path, int known, Visit visit) {
  constexpr int kHighest = 99999;
  std::vector<int> numbers;
  if (DIR* folder = opendir(path)) {
    while (const dirent* entry = readdir(folder)) {
      char* end;
      const long number = strtol(entry->d_name, &end, 10);
      if (*end == '\0') numbers.push_back(static_cast<int>(number));
    }
    closedir(folder);
  }
  if (std::find(numbers.begin(), numbers.end(), known) == numbers.end()) {
    numbers.resize(kHighest + 1);
    std::iota(numbers.begin(), numbers.end(), 0);
  }
  for (const int number : numbers) visit(number);
}

void CloseAllBut(std::initializer_list<int> kept) {
  ForEachNumberIn("/dev/fd", std::max(kept), [kept](int fd) {
    if (std::find(kept.begin(), kept.end(), fd) == kept.end()) close(fd);
  });
}

void UnblockSignals() {
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
}

[[noreturn]] void Fail(int failures) {
  Report(failures, errno);
  _exit(127);
}

[[noreturn]] void ExecProgram(Program& program, int terminal, int failures) {
  setpgid(0, 0);
  tcsetpgrp(terminal, getpid());
  for (const int fd : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(terminal, fd);
  for (int number = 1; number < NSIG; ++number) signal(number, SIG_DFL);
  UnblockSignals();
  if (chdir(program.folder.c_str()) == 0) {
    execve(program.path.c_str(), WordsOf(program.arguments).data(),
           WordsOf(program.environment).data());
  }
  Fail(failures);
}

// Reaps every child that has ended.
void Reap(pid_t program, int reports) {
  int status;
  for (pid_t child; (child = waitpid(-1, &status, WNOHANG)) > 0;) {
    if (child == program) Report(reports, status);
  }
}

// Returns whether there was any, which may also be a process that is dead and not yet reaped.
bool SignalOthersInSession(int signal_number) {
  bool found = false;
  const pid_t self = getpid();
  ForEachNumberIn("/proc", self, [&](pid_t pid) {
    if (pid > 0 && pid != self && getsid(pid) == self) found |= kill(pid, signal_number) == 0;
  });
  return found;
}

// Hangs up on every process of the session, and kills those that are still there soon after.
void EndSession(pid_t program, int reports, const Pipe& wake) {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kHangUpTime{500}, kKillTime{2000};
  constexpr int kPollMs = 10;
  const auto kill_at = Clock::now() + kHangUpTime;
  // A stopped process handles a signal only once it continues.
  bool remaining = SignalOthersInSession(SIGHUP) && SignalOthersInSession(SIGCONT);
  while (remaining && Clock::now() < kill_at + kKillTime) {
    IsReady(wake.reader, POLLIN, kPollMs);
    wake.Drain();
    Reap(program, reports);
    remaining = SignalOthersInSession(Clock::now() < kill_at ? 0 : SIGKILL);
  }
  Reap(program, reports);
}

const Pipe* child_ended = nullptr;

// Runs in the fork, with every signal blocked.
[[noreturn]] void RunLeader(Program& program, int terminal, int keep_alive, int reports,
                            int failures, const Pipe& wake) {
  CloseAllBut({terminal, keep_alive, reports, failures, wake.reader, wake.writer});
  if (setsid() < 0 || ioctl(terminal, TIOCSCTTY, 0) != 0) Fail(failures);
#ifdef __linux__
  // A container may have no init to reap the orphans.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
  for (int number = 1; number < NSIG; ++number) signal(number, SIG_IGN);
  child_ended = &wake;
  signal(SIGCHLD, [](int) { child_ended->Wake(); });
  const pid_t child = fork();
  if (child < 0) Fail(failures);
  if (child == 0) ExecProgram(program, terminal, failures);
  Report(reports, child);
  close(failures);
  UnblockSignals();

  pollfd sources[] = {{keep_alive, POLLIN, 0}, {wake.reader, POLLIN, 0}};
  while (sources[0].revents == 0) {
    WaitForAny(sources, 2, -1);
    wake.Drain();
    Reap(child, reports);
  }
  EndSession(child, reports, wake);
  close(reports);
  while (AwaitReport(keep_alive)) continue;
  // On macOS a leader cannot exit until the tty's output has been read, and nothing will read it.
  tcflush(terminal, TCOFLUSH);
  RestartOutput(terminal);
  _exit(0);
}

}  // namespace

Session::Session(int terminal, Program program) {
  Pipe reports, failures;
  const Pipe wake;
  {
    // The fork must never run this process's handlers, which restore its screen.
    const BlockedSignals inherited;
    leader_ = fork();
    if (leader_ < 0) throw std::system_error(errno, std::generic_category());
    if (leader_ == 0)
      RunLeader(program, terminal, keep_alive_.reader, reports.writer, failures.writer, wake);
  }
  reports_ = std::move(reports.reader);
  close(failures.writer.Release());
  close(reports.writer.Release());
  const std::optional<int> failure = AwaitReport(failures.reader);
  program_ = AwaitReport(reports_).value_or(0);
  if (!failure && program_ != 0) return;
  EndLeader();
  throw std::system_error(failure.value_or(ECHILD), std::generic_category());
}

std::optional<int> Session::Status() {
  if (!status_ && IsReady(reports_, POLLIN, 0)) {
    // A leader that was itself killed reports nothing, and the system hangs up on the program.
    status_ = TakeReport(reports_).value_or(SIGHUP);
  }
  return status_;
}

void Session::End() {
  Report(keep_alive_.writer, 0);
  while (const std::optional<int> status = AwaitReport(reports_)) status_ = status;
}

void Session::EndLeader() {
  close(keep_alive_.writer.Release());
  while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) continue;
}
