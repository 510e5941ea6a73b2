// Under immedok, ncurses refreshes a window inside each call that changes it, where the guards of a
// refresh cannot act. So immedok is turned off for the call, and a guarded refresh follows it.
#pragma once

#include "bridge/adapters.h"
#include "guards/off_screen.h"

// Create one before drawing in a window.
class ImmedokGuard {
 public:
  // Pass `several_calls` if one curses function makes several ncurses calls. The window is then
  // refreshed once, after the last of them.
  explicit ImmedokGuard(WINDOW* window, bool several_calls = false)
      : window_(is_immedok(window) && (several_calls || NeedsOwnRefresh(window)) ? window
                                                                                 : nullptr) {
    KeepCursorInside(window);
    if (window_ != nullptr) immedok(window_, false);
  }
  ~ImmedokGuard() {
    if (window_ == nullptr) return;
    immedok(window_, true);
    Refresh(window_);
  }

 private:
  WINDOW* window_;
};

// `Function`, which changes the cells of a window, made safe under immedok.
template <auto Function>
constexpr auto Draws = WithGuard<ImmedokGuard, Function>;
