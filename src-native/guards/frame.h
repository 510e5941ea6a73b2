// Synchronized output: an update is bracketed, so that the terminal shows it all at once.
#pragma once

#include "library/curses_api.h"

// Sends a bracket. Null while the screen's updates are not bracketed.
inline void (*send_bracket)(bool opening) = nullptr;

inline bool BracketsUpdates() { return send_bracket != nullptr; }

// Whether doupdate has anything to send.
bool UpdateIsDue();

// Brackets what is sent in a scope. Scopes may nest.
class Frame {
 public:
  explicit Frame(bool wanted) : opens_(wanted && BracketsUpdates() && !is_open_) {
    if (opens_) send_bracket(is_open_ = true);
  }
  ~Frame() {
    if (opens_ && BracketsUpdates()) send_bracket(false);
    if (opens_) is_open_ = false;
  }

 private:
  static inline bool is_open_ = false;
  bool opens_;
};

// A function that readies something as kReady does and then updates the terminal.
template <auto kRefresh, auto kReady, typename... Params>
int Framed(Params... params) {
  const Frame frame(BracketsUpdates() && kReady(params...) != ERR && UpdateIsDue());
  return kRefresh(params...);
}

// A function that repaints something.
template <auto kRepaint, typename... Params>
int AlwaysFramed(Params... params) {
  const Frame frame(true);
  return kRepaint(params...);
}

int Update();
