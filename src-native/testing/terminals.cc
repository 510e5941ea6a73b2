// The terminals of ncursesw/testing. The facade names each by the descriptor of the application's
// end.
#include <sys/wait.h>

#include <climits>
#include <map>

#include "bridge/bind.h"
#include "process/pty.h"
#include "testing/async_wait.h"
#include "testing/input_writer.h"
#include "testing/session.h"

namespace {

struct TestTerminal {
  Pty pty{true};
  InputWriter input{pty};
  std::optional<Session> session;
  std::optional<AsyncWait> wait;
};

thread_local std::map<int, std::unique_ptr<TestTerminal>> terminals;

TestTerminal& TerminalOf(int fd) { return *terminals.at(fd); }

int OpenPty() {
  auto terminal = std::make_unique<TestTerminal>();
  const int fd = terminal->pty.slave();
  terminals[fd] = std::move(terminal);
  return fd;
}

void ClosePty(int fd) {
  if (auto& wait = TerminalOf(fd).wait) wait->Cancel();
  terminals.erase(fd);
}

void ResizePty(int fd, int rows, int cols) { TerminalOf(fd).pty.Resize(rows, cols); }
void SendToPty(int fd, const Bytes& bytes, int pause_ms) {
  TerminalOf(fd).input.Write(bytes, pause_ms);
}
void EndPtyPause(int fd) { TerminalOf(fd).input.EndPause(); }
int CountPtyOutput(int fd) { return std::min<size_t>(TerminalOf(fd).pty.CountOutput(), INT_MAX); }
Bytes TakePtyOutput(int fd, int most) { return Bytes(TerminalOf(fd).pty.TakeOutput(most)); }

// An answer to a query does not wait behind the pauses between keys.
void AnswerOnPty(int fd, const Bytes& bytes) {
  // A program may send queries for ever and read no answer.
  constexpr size_t kMaxUnsent = 16 << 20;
  Pty& pty = TerminalOf(fd).pty;
  if (pty.CountUnsent() < kMaxUnsent) pty.Send(bytes);
}

void WatchPty(Napi::Function callback, int fd, int timeout_ms, bool keeps_alive) {
  auto& [pty, input, session, wait] = TerminalOf(fd);
  if (wait) wait->Cancel();
  const int exit_signal = session ? session->exit_signal() : -1;
  wait.emplace(callback, pty.output_signal(), exit_signal, timeout_ms, keeps_alive);
}

Ints<2> PtyModes(int fd) {
  termios modes{};
  if (tcgetattr(fd, &modes) != 0) return std::nullopt;
  return {{(modes.c_lflag & ECHO) != 0, (modes.c_lflag & ICANON) != 0}};
}

std::vector<int> PtyBacklog(int fd) {
  const auto [unsent, unread, pausing] = TerminalOf(fd).input.backlog();
  return {unsent, unread, pausing};
}

// Returns the process id, or an errno negated.
int SpawnOnPty(const Bytes& folder, const Bytes& path, const Bytes& arguments,
               const Bytes& environment, int fd) {
  termios modes = TerminalOf(fd).pty.default_modes();
#ifdef IUTF8
  modes.c_iflag |= IUTF8;
#endif
  tcsetattr(fd, TCSANOW, &modes);
  constexpr size_t kMaxWaitingOutput = 1 << 20;
  TerminalOf(fd).pty.LimitOutput(kMaxWaitingOutput);
  const Program program{folder, path, arguments, environment};
  try {
    return TerminalOf(fd).session.emplace(fd, program).program();
  } catch (const std::system_error& error) {
    return -error.code().value();
  }
}

// Returns the exit code and the fatal signal, or nothing while the program lives.
std::vector<int> PtyExitStatus(int fd) {
  const std::optional<int> ended = TerminalOf(fd).session.value().Status();
  if (!ended) return {};
  int status = *ended;
  if (WIFSIGNALED(status)) return {0, WTERMSIG(status)};
  return {WEXITSTATUS(status), 0};
}

void EndPtySession(int fd) { TerminalOf(fd).session.value().End(); }

}  // namespace

const Bindings bindings = {
    Bind<OpenPty>("openPty", kAnyThread),
    Bind<ClosePty>("closePty", kAnyThread),
    Bind<ResizePty>("resizePty", kAnyThread),
    Bind<SendToPty>("sendToPty", kAnyThread),
    Bind<EndPtyPause>("endPtyPause", kAnyThread),
    Bind<PtyBacklog>("ptyBacklog", kAnyThread),
    Bind<CountPtyOutput>("countPtyOutput", kAnyThread),
    Bind<TakePtyOutput>("takePtyOutput", kAnyThread),
    Bind<AnswerOnPty>("answerOnPty", kAnyThread),
    Bind<WatchPty>("watchPty", kAnyThread),
    Bind<PtyModes>("ptyModes", kAnyThread),
    Bind<SpawnOnPty>("spawnOnPty", kAnyThread),
    Bind<PtyExitStatus>("ptyExitStatus", kAnyThread),
    Bind<EndPtySession>("endPtySession", kAnyThread),
};
