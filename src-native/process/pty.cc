// The terminals of ncursesw/testing. A call is about the one that was opened or selected last.
#include "process/pty.h"

#include <sys/wait.h>

#include <map>

#include "bridge/bind.h"
#include "process/session.h"
#include "process/typist.h"

template <>
struct Convert<Napi::Promise> : AsValue<Napi::Promise> {
  static napi_value To(napi_env, Napi::Promise promise) { return promise; }
};

namespace {

struct TestTerminal {
  Pty pty{true};
  Typist typist{pty};
  std::optional<Session> session;
};

thread_local std::map<int, std::unique_ptr<TestTerminal>> terminals;
// The descriptor of the application's end.
thread_local int selected = -1;

TestTerminal& Selected() { return *terminals.at(selected); }

int OpenPty() {
  auto terminal = std::make_unique<TestTerminal>();
  selected = terminal->pty.slave();
  terminals[selected] = std::move(terminal);
  return selected;
}

void SelectPty(int fd) { selected = fd; }
void ClosePty() { terminals.erase(selected); }
void ResizePty(int rows, int cols) { Selected().pty.Resize(rows, cols); }
void SendToPty(const Bytes& bytes) { Selected().typist.Type(bytes, 0); }
void PausePty(int ms) { Selected().typist.Type("", ms); }
void EndPtyPause() { Selected().typist.EndPause(); }
Bytes TakePtyOutput() { return Bytes(Selected().pty.TakeOutput()); }

std::vector<int> PtyBacklog() {
  const auto [untyped, unread, pausing] = Selected().typist.backlog();
  return {untyped, unread, pausing};
}

// Gives the process id, or an errno negated.
int SpawnOnPty(const Bytes& folder, const Bytes& path, const Bytes& arguments,
               const Bytes& environment) {
  constexpr auto kControl = [](char letter) { return static_cast<cc_t>(letter & 0x1f); };
  termios modes{};
  tcgetattr(selected, &modes);
  modes.c_cc[VINTR] = kControl('C');
  modes.c_cc[VQUIT] = kControl('\\');
  modes.c_cc[VSUSP] = kControl('Z');
  modes.c_cc[VSTART] = kControl('Q');
  modes.c_cc[VSTOP] = kControl('S');
  modes.c_iflag |= IUTF8;
  tcsetattr(selected, TCSANOW, &modes);
  const Program program{folder, path, arguments, environment};
  try {
    return Selected().session.emplace(selected, program).program();
  } catch (const std::system_error& error) {
    return -error.code().value();
  }
}

// Gives the exit code and the fatal signal, or nothing while the program lives.
std::vector<int> PtyExitStatus() {
  const std::optional<int> ended = Selected().session.value().Status();
  if (!ended) return {};
  int status = *ended;
  if (WIFSIGNALED(status)) return {0, WTERMSIG(status)};
  return {WEXITSTATUS(status), 0};
}

void EndPtySession() { Selected().session.value().End(); }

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

void BindPty(Exports& exports) {
  exports.AddShared<OpenPty>("openPty");
  // The facade refuses the first name while another copy of it has a screen. A program needs none.
  exports.AddShared<OpenPty>("openProgramPty");
  exports.AddShared<SelectPty>("selectPty");
  exports.AddShared<ClosePty>("closePty");
  exports.AddShared<ResizePty>("resizePty");
  exports.AddShared<SendToPty>("sendToPty");
  exports.AddShared<PausePty>("pausePty");
  exports.AddShared<EndPtyPause>("endPtyPause");
  exports.AddShared<PtyBacklog>("ptyBacklog");
  exports.AddShared<TakePtyOutput>("takePtyOutput");
  exports.AddShared<SpawnOnPty>("spawnOnPty");
  exports.AddShared<PtyExitStatus>("ptyExitStatus");
  exports.AddShared<EndPtySession>("endPtySession");
  exports.AddShared<RealDelay>("realDelay");
}
