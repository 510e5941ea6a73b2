// ncurses indexes the screen with a window's changed columns without checking that they are on it.
#pragma once

#include "curses_api.h"

// Makes the next refresh of `window` stay inside the screen. False if none of it can be shown.
bool PrepareRefresh(WINDOW* window);

int Refresh(WINDOW* window);

// Whether a refresh could name a column that the screen lacks.
bool Overhangs(WINDOW* window);

// A drawing function of ncurses, safe under immedok.
template <auto Function>
struct Guarded;

template <typename... Params, int (*Function)(WINDOW*, Params...)>
struct Guarded<Function> {
  static int Call(WINDOW* window, Params... params) {
    if (!is_immedok(window) || !Overhangs(window)) return Function(window, params...);
    immedok(window, false);
    const int result = Function(window, params...);
    immedok(window, true);
    Refresh(window);
    return result;
  }
};

template <auto Function>
constexpr auto Draws = Guarded<Function>::Call;
