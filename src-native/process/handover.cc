#include "process/handover.h"

#include <atomic>

#include "bridge/entry.h"
#include "library/private_layout.h"
#include "process/blocked_signals.h"
#include "process/deferred_signals.h"
#include "process/held_output.h"
#include "process/inline_rows.h"
#include "process/live_screen.h"
#include "process/output.h"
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
  // If marks are unanswered, how long the terminal may be silent before it is given up.
  int marks_wait_ms = 0;
  Napi::FunctionReference on_resumption;
};

std::atomic<Phase> phase{Phase::kShell};
// It is never destroyed, because the handler for the process's exit reads it.
Prepared& prepared = *new Prepared;
termios interrupted_modes;

void Write(std::string_view bytes, bool in_handler) {
  in_handler ? SendFromHandler(bytes) : void(Send(bytes));
}

// ncurses resumes an ended screen inside any call that refreshes, such as echochar, or addch under
// immedok. The modes cannot go on any earlier than after that call, because resuming changes the
// mouse, the palette and the screen that has the kitty stack.
void AfterCall() {
  SendFlushed();
  if ((phase != Phase::kShell && phase != Phase::kPlacing) || isendwin()) return;
  EnterTerminal();
  prepared.on_resumption.Call({});
}

// A plain screen that has the terminal pays nothing for AfterCall.
void SetPhase(Phase next) {
  phase = next;
  if (next == Phase::kInterrupted) return;
  after_call =
      IsCaptured() || next == Phase::kShell || next == Phase::kPlacing ? AfterCall : nullptr;
}

// In the middle of the call that resumes the screen, ncurses is ahead of the phase.
bool ShowsScreen() {
  if (phase == Phase::kScreen || phase == Phase::kPlacing) return true;
  return phase != Phase::kInterrupted && !IsOutputDetached() && !isendwin();
}

int EndCurses(bool in_handler) {
  if (!in_handler) {
    const int result = endwin();
    return IsCaptured() ? RestoreModesAfterCapture() : result;
  }
  tcgetattr(live_screen->modes_fd, &interrupted_modes);
  Write(prepared.curses_off, in_handler);
  RestoreShellModes(live_screen->modes_fd, live_screen->shell_modes);
  return OK;
}

int HideScreen(Reason reason, bool in_handler) {
  const DeferredSignals deferred;
  if (phase == Phase::kScreen) Write(prepared.modes_off, in_handler);
  // This also keeps the thread for the kitty protocol from taking the answer below.
  SetPhase(in_handler ? Phase::kInterrupted : Phase::kShell);
  if (const int wait_ms = std::exchange(prepared.marks_wait_ms, 0); wait_ms > 0) {
    if (!in_handler) Drain();
    DiscardUntilAnswered(live_screen->input, live_screen->output_fd, wait_ms);
  }
  const bool is_exit =
      reason == Reason::kEndwin || reason == Reason::kClose || reason == Reason::kDeath;
  LeaveInlineRows(is_exit, in_handler);
  const int result = EndCurses(in_handler);
  ReturnToShellCursor();
  return result;
}

void BeginPlacing() {
  SetPhase(Phase::kPlacing);
  OnTty<reset_prog_mode>();
}

void EndSuspend() {
  if (phase != Phase::kChild) return;
  ReattachScreen();
  SetPhase(Phase::kShell);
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
void SetMarksWait(int wait_ms) { prepared.marks_wait_ms = wait_ms; }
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
  if (reason == Reason::kSuspend) {
    SetPhase(Phase::kChild);
    DetachScreen();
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
  SetPhase(Phase::kScreen);
}

const Bindings bindings = {
    Bind<PhaseNumber>("phase"),
    Bind<BeginPlacing>("beginPlacing"),
    Bind<Leave>("leaveTerminal"),
    Bind<EndSuspend>("endSuspend"),
    Bind<SetModes>("setModes"),
    Bind<SetCursesSequences>("setCursesSequences"),
    Bind<SetOwesReply>("setOwesReply"),
    Bind<SetMarksWait>("setMarksWait"),
    Bind<WatchResumption>("watchResumption"),
};
