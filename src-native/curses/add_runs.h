// Fast paths for drawing. ncurses takes each character of a string through its whole routine for
// one; copying a run into the row is ten times as quick, and is used where the result is the same:
//
// - the characters are printable, one or two columns wide, and end before the last column, so
//   nothing wraps, scrolls or combines;
// - the window has neither immedok nor syncok, and its background character is a blank;
// - for ASCII, nothing more, as the cells are then those that waddch stores;
// - otherwise, neither end of the run cuts a wide character, which the two calls treat differently.
//
// Everything else goes to the ordinary call.
#pragma once

#include <string>
#include <string_view>

#include "library/curses_api.h"

// Turns the fast paths off unless this library lays a window out as they expect.
void CheckWindowLayout();

using OrdinaryAdd = int (*)(WINDOW* window, const std::wstring& text);

// AddChar, and `add`, by these paths where they apply.
int AddCharQuickly(WINDOW* window, chtype ch);
int AddTextQuickly(WINDOW* window, std::u16string_view text, OrdinaryAdd add);
