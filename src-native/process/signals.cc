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
#include "process/tty.h"

namespace {

constexpr int kSignals[] = {SIGINT,  SIGTERM,  SIGHUP,  SIGQUIT, SIGABRT,
                            SIGTSTP, SIGWINCH, SIGCONT, SIGALRM, SIGUSR2};
// A pager must stay in the foreground until it has restored the tty, and cannot report when that
// is.
constexpr int kChildCleanupMs = 100;

struct sigaction previous_actions[NSIG];
pthread_t owner_thread;
bool owner_is_worker = false;
// Sets of signals, a bit for each number.
std::atomic<int> listened{0};
std::atomic<int> pending{0};
// Those that are being passed to their previous action. Deno's handler calls this one back.
std::atomic<int> forwarded{0};

void Leave(Reason reason) {
  RejoinLauncher();
  // Includes SIGTTOU, for a shell that has already taken the terminal back.
  const BlockedSignals blocked;
  if (live_screen != nullptr) LeaveTerminal(reason);
}

void MarkPending(int signal) {
  pending |= 1 << signal;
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

void Handle(int signal, siginfo_t* info, void* context) {
  if (live_screen == nullptr || (forwarded & (1 << signal))) return;
  // As in system(3), these are meant for the program that has the terminal.
  if (CurrentPhase() == Phase::kChild && (signal == SIGINT || signal == SIGQUIT)) return;
  const int saved_errno = errno;
  if (signal != SIGABRT && !pthread_equal(pthread_self(), owner_thread)) {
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
  } else if (signal != SIGABRT && DeferSignal(signal)) {
    // It is raised again in a moment.
  } else if (signal == SIGTSTP) {
    StopAndResume();
  } else {
    Leave(Reason::kDeath);
    forwarded |= 1 << signal;
    sigaction(signal, &previous_actions[signal], nullptr);
    raise(signal);
  }
  errno = saved_errno;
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
  // For an 'exit' listener that draws again after the facade's own has ended the screen.
  [[maybe_unused]] static const int registered = std::atexit([] { Leave(Reason::kDeath); });
  const BlockedSignals blocked;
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

bool SignalsPending() { return pending != 0; }

const Bindings bindings = {
    Bind<WatchSignals>("watchSignals"),
    Bind<TakePending>("takePendingSignals"),
};
