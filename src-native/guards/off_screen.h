// ncurses indexes the screen with a window's changed columns without checking that they are on it.
#pragma once

#include "guards/sync.h"
#include "library/cursor.h"

// Makes the next refresh of `window` stay inside the screen. False if none of it can be shown.
bool PrepareRefresh(WINDOW* window);

int Refresh(WINDOW* window);

// Whether a refresh could name a column that the screen lacks.
bool ExtendsOffScreen(WINDOW* window);

// Whether ncurses must be kept from refreshing the window inside another call.
inline bool NeedsOwnRefresh(WINDOW* window) {
  return SynchronizesUpdates() || ExtendsOffScreen(window);
}
