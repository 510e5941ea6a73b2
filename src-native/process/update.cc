#include "process/update.h"

#include "bridge/bind.h"
#include "process/handover.h"
#include "process/inline_rows.h"
#include "process/live_screen.h"
#include "process/output.h"

namespace {

// A terminal answers this query once it has read everything before it.
constexpr std::string_view kMark = "\x1b[c";
constexpr size_t kBytesPerMark = 2048;

// Where the next control sequence from `at` on ends. A query is safe there, and not just before
// one, which may repeat the character before it.
size_t EndOfSequence(std::string_view bytes, size_t at) {
  at = bytes.find("\x1b[", at);
  if (at == bytes.npos) return bytes.size();
  for (at += 2; at < bytes.size() && bytes[at++] < '@';) continue;
  return at;
}

std::string WithMarks(std::string_view bytes) {
  Updates& updates = live_screen->updates;
  std::string marked;
  while (updates.unmarked_bytes + bytes.size() >= kBytesPerMark) {
    const size_t end =
        EndOfSequence(bytes, kBytesPerMark - std::exchange(updates.unmarked_bytes, 0));
    marked.append(bytes.substr(0, end)).append(kMark);
    bytes.remove_prefix(end);
    ++updates.new_marks;
  }
  updates.unmarked_bytes += bytes.size();
  return marked.append(bytes);
}

bool PutsOff() {
  return CurrentPhase() == Phase::kScreen && (live_screen->updates.are_put_off || HasUnsent());
}

void SetUpdateMarkers(const Bytes& begin, const Bytes& end) {
  live_screen->updates.begin = begin;
  live_screen->updates.end = end;
}

// Says how the next updates are to be treated.
void PaceUpdates(bool are_put_off, bool have_marks) {
  live_screen->updates.are_put_off = are_put_off;
  live_screen->updates.have_marks = have_marks;
}

// Returns how many marks have been sent since the last call, and stops adding them.
int TakeNewMarks() {
  live_screen->updates.have_marks = false;
  return std::exchange(live_screen->updates.new_marks, 0);
}

bool IsUpdateDue() { return live_screen->updates.is_due; }

}  // namespace

int Update() {
  if (!IsCaptured()) return doupdate();
  if (PutsOff()) {
    live_screen->updates.is_due = true;
    return OK;
  }
  const UpdateScope update;
  live_screen->updates.is_due = false;
  return UpdateInlineOrFull();
}

UpdateScope::UpdateScope(bool is_wanted) : is_open_(is_wanted && IsCaptured()) {
  if (!is_open_) return;
  Send();
  BeginInlineUpdate();
}

UpdateScope::~UpdateScope() {
  if (!is_open_) return;
  Updates& updates = live_screen->updates;
  ParkInlineCursor();
  std::string frame = TakeCaptured();
  if (PutsOff() && AreInlineRowsErased()) {
    // They are drawn from nothing next time, and must stay erased until then.
    updates.is_due = true;
  } else if (!frame.empty()) {
    CompleteInlineFrame(frame);
    frame.insert(0, updates.begin).append(updates.end);
    if (updates.have_marks) frame = WithMarks(frame);
    Deliver(frame);
  }
  EndInlineUpdate();
}

const Bindings bindings = {
    Bind<Update>("doupdate"),         Bind<SetUpdateMarkers>("setUpdateMarkers"),
    Bind<PaceUpdates>("paceUpdates"), Bind<TakeNewMarks>("takeNewMarks"),
    Bind<IsUpdateDue>("isUpdateDue"),
};
