// The terminals of ncursesw/testing. The facade names each by the descriptor of the application's
// end.
#include <sys/wait.h>

#include <map>

#include "bridge/bind.h"
#include "process/pty.h"
#include "testing/input_writer.h"
#include "testing/session.h"

template <>
struct Convert<Napi::Promise> : AsValue<Napi::Promise> {
  static napi_value To(napi_env, Napi::Promise promise) { return promise; }
};

namespace {

struct TestTerminal {
  Pty pty{true};
  InputWriter input{pty};
  std::optional<Session> session;
};

thread_local std::map<int, std::unique_ptr<TestTerminal>> terminals;

TestTerminal& TerminalOf(int fd) { return *terminals.at(fd); }

int OpenPty() {
  auto terminal = std::make_unique<TestTerminal>();
  const int fd = terminal->pty.slave();
  terminals[fd] = std::move(terminal);
  return fd;
}

void ClosePty(int fd) { terminals.erase(fd); }
void ResizePty(int fd, int rows, int cols) { TerminalOf(fd).pty.Resize(rows, cols); }
void SendToPty(int fd, const Bytes& bytes, int pause_ms) {
  TerminalOf(fd).input.Write(bytes, pause_ms);
}
void EndPtyPause(int fd) { TerminalOf(fd).input.EndPause(); }
Bytes TakePtyOutput(int fd) { return Bytes(TerminalOf(fd).pty.TakeOutput()); }

std::vector<int> PtyBacklog(int fd) {
  const auto [unsent, unread, pausing] = TerminalOf(fd).input.backlog();
  return {unsent, unread, pausing};
}

// Returns the process id, or an errno negated.
int SpawnOnPty(const Bytes& folder, const Bytes& path, const Bytes& arguments,
               const Bytes& environment, int fd) {
  constexpr auto kControl = [](char letter) { return static_cast<cc_t>(letter & 0x1f); };
  termios modes{};
  tcgetattr(fd, &modes);
  modes.c_cc[VINTR] = kControl('C');
  modes.c_cc[VQUIT] = kControl('\\');
  modes.c_cc[VSUSP] = kControl('Z');
  modes.c_cc[VSTART] = kControl('Q');
  modes.c_cc[VSTOP] = kControl('S');
  modes.c_iflag |= IUTF8;
  tcsetattr(fd, TCSANOW, &modes);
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

// A timer that no test runner can mock.
Napi::Promise RealDelay(Napi::Number ms) {
  struct Delay {
    int ms;
    napi_deferred deferred;
    napi_async_work work;
  };
  const Napi::Env env = ms.Env();
  auto* delay = new Delay{ms.Int32Value(), nullptr, nullptr};
  napi_value promise;
  napi_create_promise(env, &delay->deferred, &promise);
  napi_create_async_work(
      env, nullptr, Napi::String::New(env, "ncursesw"),
      [](napi_env, void* data) { poll(nullptr, 0, static_cast<Delay*>(data)->ms); },
      [](napi_env env, napi_status, void* data) {
        const std::unique_ptr<Delay> done(static_cast<Delay*>(data));
        napi_value nothing;
        napi_get_undefined(env, &nothing);
        napi_resolve_deferred(env, done->deferred, nothing);
        napi_delete_async_work(env, done->work);
      },
      delay, &delay->work);
  napi_queue_async_work(env, delay->work);
  return {env, promise};
}

}  // namespace

const Bindings bindings = {
    Bind<OpenPty>("openPty", kAnyThread),
    Bind<ClosePty>("closePty", kAnyThread),
    Bind<ResizePty>("resizePty", kAnyThread),
    Bind<SendToPty>("sendToPty", kAnyThread),
    Bind<EndPtyPause>("endPtyPause", kAnyThread),
    Bind<PtyBacklog>("ptyBacklog", kAnyThread),
    Bind<TakePtyOutput>("takePtyOutput", kAnyThread),
    Bind<SpawnOnPty>("spawnOnPty", kAnyThread),
    Bind<PtyExitStatus>("ptyExitStatus", kAnyThread),
    Bind<EndPtySession>("endPtySession", kAnyThread),
    Bind<RealDelay>("realDelay", kAnyThread),
};
