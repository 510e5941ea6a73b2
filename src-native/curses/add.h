#pragma once

#include <string>

#include "library/curses_api.h"

// waddch and wadd_wch, for any character in any state of the window.
int AddChar(WINDOW* window, chtype ch);
int AddCell(WINDOW* window, cchar_t cell);

// waddstr and waddwstr, likewise. Both draw any text. A new function should use AddText.
int AddText(WINDOW* window, const std::wstring& text);
int AddWideText(WINDOW* window, const std::wstring& text);

// `text` as this window can take it: control characters are in caret notation, unless they move the
// cursor.
std::wstring Drawable(WINDOW* window, const std::wstring& text);

// A chtype holds a byte, so `addch(getch())` delivers a character in pieces. Returns the character
// once it is complete, and until then nothing. An invalid byte is returned as unctrl prints it.
std::wstring AssembleCharacter(WINDOW* window, chtype ch);
