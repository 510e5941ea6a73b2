// ncurses indexes the screen with a window's changed columns without checking that they are on it.
#pragma once

#include "curses_api.h"

// Makes the next refresh of `window` stay inside the screen. False if none of it can be shown.
bool PrepareRefresh(WINDOW* window);

int Refresh(WINDOW* window);

// Whether a refresh could name a column that the screen lacks.
bool Overhangs(WINDOW* window);

// Surrounds drawing in a window, and makes the refresh that immedok asks for a safe one.
class SafeImmediate {
 public:
  explicit SafeImmediate(WINDOW* window)
      : window_(is_immedok(window) && Overhangs(window) ? window : nullptr) {
    if (window_ != nullptr) immedok(window_, false);
  }
  ~SafeImmediate() {
    if (window_ == nullptr) return;
    immedok(window_, true);
    Refresh(window_);
  }

 private:
  WINDOW* window_;
};

// A drawing function of ncurses, safe under immedok.
template <auto Function>
struct Guarded;

template <typename... Params, int (*Function)(WINDOW*, Params...)>
struct Guarded<Function> {
  static int Call(WINDOW* window, Params... params) {
    const SafeImmediate safe(window);
    return Function(window, params...);
  }
};

template <auto Function>
constexpr auto Draws = Guarded<Function>::Call;
