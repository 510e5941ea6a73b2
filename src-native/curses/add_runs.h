// Fast paths for drawing. ncurses takes each character through its whole routine; storing it in the
// row is ten times as quick, and is done where the result is the same:
//
// - the character is printable, one or two columns wide, and ends before the last column, so
//   nothing wraps, scrolls or combines;
// - the window has neither immedok nor syncok, and its background character is a blank;
// - a wide character lands on no right half, whose neighbours ncurses would blank.
//
// Everything else goes to the ordinary call.
#pragma once

#include <string>
#include <string_view>

#include "library/curses_api.h"

using OrdinaryAdd = int (*)(WINDOW* window, const std::wstring& text);

// AddChar, AddCell and `add`, by these paths where they apply.
int AddCharQuickly(WINDOW* window, chtype ch);
int AddCellQuickly(WINDOW* window, const cchar_t& cell);
int AddTextQuickly(WINDOW* window, std::u16string_view text, OrdinaryAdd add);

// For a character of one column, which the facade has seen that these paths will take.
void AddForeseen(WINDOW* window, wchar_t code, attr_t attrs, int pair);
