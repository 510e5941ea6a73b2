// Synchronized output: an update is sent between two markers, so that the terminal shows it all at
// once. An inline screen does its own work at the same two points.
#pragma once

#include "library/curses_api.h"

// Sends a marker. Null while the screen's updates are not synchronized.
inline void (*send_sync_marker)(bool opening) = nullptr;

inline bool SynchronizesUpdates() { return send_sync_marker != nullptr; }

// Whether doupdate has anything to send.
bool UpdateIsDue();

// Puts markers around what is sent in a scope. Scopes may nest.
class SyncScope {
 public:
  explicit SyncScope(bool wanted) : opens_(wanted && SynchronizesUpdates() && !is_open_) {
    if (opens_) send_sync_marker(is_open_ = true);
  }
  ~SyncScope() {
    if (opens_ && SynchronizesUpdates()) send_sync_marker(false);
    if (opens_) is_open_ = false;
  }

 private:
  static inline bool is_open_ = false;
  bool opens_;
};

// Calls kRefresh, with markers if it will send something. kReady is its `noutrefresh` form.
template <auto kRefresh, auto kReady, typename... Params>
int Synchronized(Params... params) {
  const SyncScope sync(SynchronizesUpdates() && kReady(params...) != ERR && UpdateIsDue());
  return kRefresh(params...);
}

// Calls kRepaint with markers.
template <auto kRepaint, typename... Params>
int AlwaysSynchronized(Params... params) {
  const SyncScope sync(true);
  return kRepaint(params...);
}

int Update();
