#include "process/handover.h"

#include <atomic>

#include "bridge/entry.h"
#include "library/private_layout.h"
#include "process/blocked_signals.h"
#include "process/deferred_signals.h"
#include "process/held_output.h"
#include "process/inline_rows.h"
#include "process/live_screen.h"
#include "process/suspend.h"
#include "process/tty.h"

namespace {

// What the facade has said about the live screen. A signal handler may call neither ncurses nor
// malloc, so the sequences are ready beforehand.
struct Prepared {
  // The package's own modes.
  std::string modes_on, modes_off;
  // What a handler writes in place of a refresh and of endwin.
  std::string curses_on, curses_off;
  // Whether the terminal has ever been asked for reports, and whether it owes a reply.
  bool had_reports = false, owes_reply = false;
  Napi::FunctionReference on_resumption;
};

std::atomic<Phase> phase{Phase::kShell};
// It is never destroyed, because the handler for the process's exit reads it.
Prepared& prepared = *new Prepared;
termios interrupted_modes;

void Write(std::string_view bytes, bool in_handler) {
  if (in_handler) return void(WriteUnlessStalled(live_screen->output_fd, bytes));
  FlushOutput();
  WriteAll(live_screen->output_fd, bytes);
}

// ncurses resumes an ended screen inside any call that refreshes, such as echochar, or addch under
// immedok. So while the screen is ended, this runs after every call. The modes cannot go on any
// earlier, because resuming changes the mouse, the palette and the screen that has the kitty stack.
void NoticeResumption() {
  if (isendwin()) return;
  after_call = nullptr;
  EnterTerminal();
  prepared.on_resumption.Call({});
}

// In the middle of the call that resumes the screen, ncurses is ahead of the phase.
bool ShowsScreen() {
  if (phase == Phase::kScreen || phase == Phase::kPlacing) return true;
  return phase != Phase::kInterrupted && !IsOutputDetached() && !isendwin();
}

int EndCurses(bool in_handler) {
  if (!in_handler) return endwin();
  tcgetattr(live_screen->modes_fd, &interrupted_modes);
  Write(prepared.curses_off, in_handler);
  RestoreShellModes(live_screen->modes_fd, live_screen->shell_modes);
  return OK;
}

int HideScreen(Reason reason, bool in_handler) {
  const DeferredSignals deferred;
  if (phase == Phase::kScreen) Write(prepared.modes_off, in_handler);
  const bool is_exit =
      reason == Reason::kEndwin || reason == Reason::kClose || reason == Reason::kDeath;
  LeaveInlineRows(is_exit, in_handler);
  const int result = EndCurses(in_handler);
  ReturnToShellCursor();
  phase = in_handler ? Phase::kInterrupted : Phase::kShell;
  return result;
}

void BeginPlacing() {
  phase = Phase::kPlacing;
  reset_prog_mode();
}

void EndSuspend() {
  if (phase != Phase::kChild) return;
  ReattachScreen();
  phase = Phase::kShell;
  after_call = NoticeResumption;
}

// `change` takes the terminal from the earlier modes to these.
void SetModes(const Bytes& change, const Bytes& on, const Bytes& off, bool sends_reports) {
  const DeferredSignals deferred;
  if (phase == Phase::kScreen && !change.empty()) Write(change, false);
  const BlockedSignals blocked;
  prepared.modes_on = on;
  prepared.modes_off = off;
  prepared.had_reports |= sends_reports;
}

void SetCursesSequences(const Bytes& on, const Bytes& off) {
  const BlockedSignals blocked;
  prepared.curses_on = on;
  prepared.curses_off = off;
}

void SetOwesReply(bool owes) { prepared.owes_reply = owes; }
void WatchResumption(Napi::Function callback) {
  prepared.on_resumption = Napi::Persistent(callback);
}

int PhaseNumber() { return static_cast<int>(phase.load()); }

// Under `suspend` the screen has left already, whatever ncurses is doing on its private pty.
int Leave(int reason) {
  return phase == Phase::kChild ? OK : LeaveTerminal(static_cast<Reason>(reason));
}

}  // namespace

Phase CurrentPhase() { return phase; }

int LeaveTerminal(Reason reason) {
  const bool in_handler = reason == Reason::kStop || reason == Reason::kDeath;
  if (reason == Reason::kClose) EndSuspend();
  int result = OK;
  if (ShowsScreen()) {
    result = HideScreen(reason, in_handler);
    if (result == ERR) DetachDeadTty();
    if (reason != Reason::kRepaint && (prepared.had_reports || prepared.owes_reply))
      DiscardLateReports(live_screen->input);
  }
  if (in_handler) {
    if (!IsOutputDetached()) PrintHeldOutput();
    return result;
  }

  ReleaseHeldOutput();
  after_call = NoticeResumption;
  if (reason == Reason::kSuspend) {
    DetachScreen();
    phase = Phase::kChild;
    after_call = nullptr;
  } else if (reason == Reason::kClose) {
    const BlockedSignals blocked;
    prepared = {};
    after_call = nullptr;
  }
  return result;
}

void EnterTerminal() {
  if (phase == Phase::kScreen) return;
  const bool in_handler = phase == Phase::kInterrupted;
  // In the background this stops the process again, until `fg`.
  if (in_handler) tcsetattr(live_screen->modes_fd, TCSADRAIN, &interrupted_modes);
  const DeferredSignals deferred;
  if (in_handler) Write(prepared.curses_on, in_handler);
  Write(prepared.modes_on, in_handler);
  phase = Phase::kScreen;
}

const Bindings bindings = {
    Bind<PhaseNumber>("phase"),         Bind<BeginPlacing>("beginPlacing"),
    Bind<Leave>("leaveTerminal"),       Bind<EndSuspend>("endSuspend"),
    Bind<SetModes>("setModes"),         Bind<SetCursesSequences>("setCursesSequences"),
    Bind<SetOwesReply>("setOwesReply"), Bind<WatchResumption>("watchResumption"),
};
