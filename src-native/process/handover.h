// The owner of the terminal. Nothing else changes who has it, or switches the package's modes.
#pragma once

// Who has the terminal. lib/screen/handover/phase.ts has the same numbers.
enum class Phase {
  // The requested modes are on in this phase, and in no other.
  kScreen,
  // After endwin, and while there is no screen.
  kShell,
  // During `suspend`.
  kChild,
  // A signal handler has given it to the shell, and ncurses does not know.
  kInterrupted,
  // An inline screen is finding its place. That needs a reply from the terminal, so the tty already
  // has the program's modes.
  kPlacing,
};

// Why the screen leaves. lib/screen/handover/owner.ts has the same numbers.
enum class Reason {
  kEndwin,
  kSuspend,
  // The screen comes back at once, so it keeps its input.
  kRepaint,
  kClose,
  // These two are safe in a signal handler, which must block the other signals meanwhile.
  kStop,
  kDeath,
};

// Any thread, and a signal handler, may ask.
Phase CurrentPhase();

// The one way out. Returns what endwin does. It is safe to repeat.
int LeaveTerminal(Reason reason);

// The one way in. It is safe to repeat, and safe in a signal handler after Reason::kStop.
void EnterTerminal();
