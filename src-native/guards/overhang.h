// ncurses indexes the screen with a window's changed columns without checking that they are on it.
#pragma once

#include "guards/frame.h"
#include "library/cursor.h"

// Makes the next refresh of `window` stay inside the screen. False if none of it can be shown.
bool PrepareRefresh(WINDOW* window);

int Refresh(WINDOW* window);

// Whether a refresh could name a column that the screen lacks.
bool Overhangs(WINDOW* window);

// Whether ncurses must be kept from refreshing the window inside another call.
inline bool NeedsOwnRefresh(WINDOW* window) { return BracketsUpdates() || Overhangs(window); }

// Surrounds drawing in a window, and makes the refresh that immedok asks for a safe one.
class SafeImmediate {
 public:
  // With `several_calls`, they share the one refresh of the call that they stand for.
  explicit SafeImmediate(WINDOW* window, bool several_calls = false)
      : window_(is_immedok(window) && (several_calls || NeedsOwnRefresh(window)) ? window
                                                                                 : nullptr) {
    KeepCursorInside(window);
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
