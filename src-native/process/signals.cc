// A handler may interrupt ncurses or malloc, so it calls neither. Whatever needs more than leaving
// or entering the terminal is noted, and done by the facade at a safe moment.
#include "process/signals.h"

#include <pthread.h>
#include <signal.h>

#include <atomic>
#include <cstdlib>

#include "bridge/bind.h"
#include "process/blocked_signals.h"
#include "process/deferred_signals.h"
#include "process/foreground.h"
#include "process/handover.h"
#include "process/live_screen.h"
#include "process/signal_keys.h"
#include "process/tty.h"

namespace {

constexpr int kSignals[] = {SIGINT,  SIGTERM,  SIGHUP,  SIGQUIT, SIGABRT,
                            SIGTSTP, SIGWINCH, SIGCONT, SIGALRM, SIGUSR2};
// These end the process too. An application does not listen for them, but native code may use them.
constexpr int kOtherFatalSignals[] = {SIGSEGV, SIGBUS,  SIGILL,   SIGFPE,    SIGTRAP, SIGSYS,
                                      SIGXCPU, SIGXFSZ, SIGPROF,  SIGVTALRM, SIGUSR1, SIGPIPE,
#ifdef __linux__
                                      SIGIO,   SIGPWR,  SIGSTKFLT
#endif
};
// A pager must stay in the foreground until it has restored the tty, and cannot report when that
// is.
constexpr int kChildCleanupMs = 100;

struct sigaction previous_actions[NSIG];
pthread_t owner_thread;
bool owner_is_worker = false;
// Sets of signals, a bit for each number.
std::atomic<int> listened{0};
std::atomic<int> pending{0};
std::atomic<std::chrono::steady_clock::time_point> resized_at;
// Those that are being passed to their previous action. Deno's handler calls this one back.
std::atomic<int> forwarded{0};

void Leave(Reason reason) {
  RejoinLauncher();
  // Includes SIGTTOU, for a shell that has already taken the terminal back.
  const BlockedSignals blocked;
  if (live_screen != nullptr) LeaveTerminal(reason);
}

bool IsDefault(int signal) {
  struct sigaction current;
  return sigaction(signal, nullptr, &current) == 0 && current.sa_handler == SIG_DFL;
}

bool IsFromKeyboard(int signal, const siginfo_t* info) {
  if (info == nullptr || (signal != SIGINT && signal != SIGQUIT && signal != SIGTSTP)) return false;
#ifdef __APPLE__
  // macOS names the process that wrote the key to the pty, just as if it had called kill.
  return info->si_pid != getpid();
#else
  // No process has sent a signal that comes from the tty.
  return info->si_pid == 0;
#endif
}

void MarkPending(int signal) {
  const bool is_new = (pending.fetch_or(1 << signal) & (1 << signal)) == 0;
  if (signal == SIGWINCH && is_new) resized_at = std::chrono::steady_clock::now();
  live_screen->wake_call.Wake();
  live_screen->wake_loop.Wake();
}

// Returns once the process is continued.
void Stop(bool with_group) {
  struct sigaction action {
  }, handler{};
  // This discards a second request that has come meanwhile, as from an editor's own handler.
  action.sa_handler = SIG_IGN;
  sigaction(SIGTSTP, &action, &handler);
  action.sa_handler = SIG_DFL;
  sigaction(SIGTSTP, &action, nullptr);
  sigset_t only_stop;
  sigemptyset(&only_stop);
  sigaddset(&only_stop, SIGTSTP);
  pthread_sigmask(SIG_UNBLOCK, &only_stop, nullptr);
  with_group ? kill(0, SIGTSTP) : raise(SIGTSTP);
  sigaction(SIGTSTP, &handler, nullptr);
}

// The program that has the terminal stops, and the shell takes over only if this one does too.
void StopWithChild() {
  poll(nullptr, 0, kChildCleanupMs);
  const bool had_own_group = RejoinLauncher();
  Stop(had_own_group);
  if (had_own_group) ContinueInOwnGroup();
}

void StopAndResume() {
  Leave(Reason::kStop);
  Stop(false);
  if (CurrentPhase() != Phase::kInterrupted) return;
  EnterTerminal();
  MarkPending(SIGCONT);
}

void CallPreviousAction(int signal, siginfo_t* info, void* context) {
  const struct sigaction& action = previous_actions[signal];
  if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) return;
  forwarded |= 1 << signal;
  if (action.sa_flags & SA_SIGINFO) {
    action.sa_sigaction(signal, info, context);
  } else {
    action.sa_handler(signal);
  }
  forwarded &= ~(1 << signal);
}

// A worker cannot see the main thread's listeners, only that there is a handler besides Node's
// own, which runs once and ends the process.
bool HandledElsewhere(int signal) {
  const struct sigaction& action = previous_actions[signal];
  if (action.sa_handler == SIG_IGN) return true;
  // Native code, such as a profiler, may have its own use for these two.
  const bool may_be_hidden = owner_is_worker || signal == SIGALRM || signal == SIGUSR2;
  return may_be_hidden && action.sa_handler != SIG_DFL && !(action.sa_flags & SA_RESETHAND);
}

void Die(int signal) {
  Leave(Reason::kDeath);
  forwarded |= 1 << signal;
  sigaction(signal, &previous_actions[signal], nullptr);
  raise(signal);
}

void StopOrDie(int signal) {
  RestartOutput(live_screen->output_fd);
  // abort ends the process as soon as the handler returns.
  if (signal != SIGABRT && DeferSignal(signal)) return;
  signal == SIGTSTP ? StopAndResume() : Die(signal);
}

// It runs in whichever thread has the signal, because a thread that has faulted cannot go on.
void HandleOtherFatal(int signal, siginfo_t* info, void* context) {
  const struct sigaction& previous = previous_actions[signal];
  if (previous.sa_handler == SIG_DFL) return Die(signal);
  // The runtime turns a fault in WebAssembly into an exception. For any other, it puts the default
  // action back, which takes effect when this returns.
  previous.sa_sigaction(signal, info, context);
  if (IsDefault(signal)) Leave(Reason::kDeath);
}

void Handle(int signal, siginfo_t* info, void* context) {
  if (live_screen == nullptr || (forwarded & (1 << signal))) return;
  const int saved_errno = errno;
  // This is first, because a launcher may be giving the terminal back to the shell already.
  if (IsFromKeyboard(signal, info)) AbandonTypedInput();
  if (CurrentPhase() == Phase::kChild && (signal == SIGINT || signal == SIGQUIT)) {
    // As in system(3), these are meant for the program that has the terminal.
  } else if (signal != SIGABRT && !pthread_equal(pthread_self(), owner_thread)) {
    pthread_kill(owner_thread, signal);
  } else if (signal == SIGTSTP && CurrentPhase() == Phase::kChild) {
    StopWithChild();
  } else if (listened & (1 << signal)) {
    MarkPending(signal);
  } else if (signal == SIGWINCH) {
    MarkPending(signal);
    CallPreviousAction(signal, info, context);
  } else if (signal == SIGCONT || HandledElsewhere(signal)) {
    CallPreviousAction(signal, info, context);
  } else {
    StopOrDie(signal);
  }
  errno = saved_errno;
}

// These handlers stay after the screen has closed, and then only pass the signal on. Other code may
// have installed a handler that calls this one, and installing it again would make a loop.
void WatchOtherFatalSignals() {
  for (const int signal : kOtherFatalSignals) {
    struct sigaction action;
    sigaction(signal, nullptr, &action);
    const bool is_shared = (signal == SIGSEGV || signal == SIGBUS) &&
                           (action.sa_flags & SA_SIGINFO) && action.sa_handler != SIG_IGN;
    if (action.sa_handler != SIG_DFL && !is_shared) continue;
    previous_actions[signal] = action;
    action.sa_sigaction = HandleOtherFatal;
    action.sa_flags |= SA_SIGINFO | SA_ONSTACK;
    sigaction(signal, &action, nullptr);
  }
}

void WatchSignals(int with_listeners, bool is_worker, bool is_bun) {
  const int dropped = listened.exchange(with_listeners) & ~with_listeners;
  owner_is_worker = is_worker;
  InstallSignalHandlers();
  // Bun does not remove its handler with the last listener if another is installed over it.
  for (const int signal : kSignals) {
    if (is_bun && (dropped & (1 << signal))) previous_actions[signal] = {};
  }
}

int TakePending() { return pending.exchange(0); }

}  // namespace

void InstallSignalHandlers() {
  const BlockedSignals blocked;
  [[maybe_unused]] static const int once = [] {
    WatchOtherFatalSignals();
    // For an 'exit' listener that draws again after the facade's own has ended the screen.
    return std::atexit([] { Leave(Reason::kDeath); });
  }();
  owner_thread = pthread_self();
  forwarded = 0;
  struct sigaction action {};
  action.sa_sigaction = Handle;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  for (const int signal : kSignals) {
    struct sigaction before;
    sigaction(signal, &action, &before);
    if (before.sa_sigaction != Handle) previous_actions[signal] = before;
  }
}

void RemoveSignalHandlers() {
  const BlockedSignals blocked;
  const int undelivered = pending.exchange(0) & listened.exchange(0);
  for (const int signal : kSignals) {
    struct sigaction current;
    sigaction(signal, nullptr, &current);
    if (current.sa_sigaction == Handle) sigaction(signal, &previous_actions[signal], nullptr);
    if (undelivered & (1 << signal)) raise(signal);
  }
}

std::chrono::steady_clock::time_point TimeOfResize() { return resized_at; }

bool SignalsPending() { return pending != 0; }

const Bindings bindings = {
    Bind<WatchSignals>("watchSignals"),
    Bind<TakePending>("takePendingSignals"),
};
