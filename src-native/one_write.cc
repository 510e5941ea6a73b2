#include "one_write.h"

#include "blocked_signals.h"

namespace {

enum Phase : int { kNew, kResumed, kEnded };
using Field [[gnu::may_alias]] = int;

// The first kilobyte: it has the field, and a SCREEN is half as large again.
constexpr int kFieldsSearched = 1024 / sizeof(Field);

// isendwin reads nothing but the phase, so another field is back before anything sees it.
bool ReadsAsEnded(SCREEN* screen, Field& field, Phase phase) {
  field = phase;
  const bool ended = isendwin_sp(screen);
  field = kNew;
  return ended;
}

}  // namespace

void JoinWritesOfEachUpdate(SCREEN* screen) {
  const BlockedSignals blocked;
  for (int index = 0; index < kFieldsSearched; ++index) {
    Field& field = reinterpret_cast<Field*>(screen)[index];
    if (field != kNew || !ReadsAsEnded(screen, field, kEnded)) continue;
    if (!ReadsAsEnded(screen, field, kResumed)) field = kResumed;
    return;
  }
}
