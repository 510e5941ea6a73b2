// Until a screen has been through endwin and come back, ncurses writes after every cursor move.
// This marks a new screen as one that has come back, so that each update is one write. Nothing else
// that ncurses sends depends on the mark, so the bytes are the same on every terminal. The mark is
// found by asking isendwin. Where it is not found, the screen writes as a C program's does.
#include "bridge/bind.h"
#include "process/blocked_signals.h"

namespace {

// Counted from the phase of a new screen, which is 0 up to 6.4 and 1 from 6.5.
enum Phase : int { kResumed = 1, kEnded };
using Field [[gnu::may_alias]] = int;

// The first kilobyte: it has the field, and a SCREEN is half as large again.
constexpr int kFieldsSearched = 1024 / sizeof(Field);

// isendwin reads nothing but the phase, so another field is back before anything sees it.
bool ReadsAsEnded(SCREEN* screen, Field& field, Phase phase) {
  field += phase;
  const bool ended = isendwin_sp(screen);
  field -= phase;
  return ended;
}

void JoinWrites(SCREEN* screen) {
  // A signal handler calls isendwin, which returns a wrong answer during the search.
  const BlockedSignals blocked;
  for (int index = 0; index < kFieldsSearched; ++index) {
    Field& field = reinterpret_cast<Field*>(screen)[index];
    if ((field != 0 && field != 1) || !ReadsAsEnded(screen, field, kEnded)) continue;
    if (!ReadsAsEnded(screen, field, kResumed)) field += kResumed;
    return;
  }
}

}  // namespace

const Bindings bindings = {
    Bind<JoinWrites>("joinWrites"),
};
