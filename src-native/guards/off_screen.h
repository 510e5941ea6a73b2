// ncurses indexes the screen with a window's changed columns without checking that they are on it.
#pragma once

#include "library/cursor.h"
#include "process/output.h"

// Makes the next refresh of `window` stay inside the screen. False if none of it can be shown.
bool PrepareRefresh(WINDOW* window);

int Refresh(WINDOW* window);

// Whether a refresh could name a column that the screen lacks.
bool ExtendsOffScreen(WINDOW* window);

// Whether the window must be refreshed by `Refresh` above, and not by ncurses inside a call such as
// wechochar. Only `Refresh` can put the update off, and stays inside the screen.
inline bool NeedsOwnRefresh(WINDOW* window) { return IsCaptured() || ExtendsOffScreen(window); }
