#pragma once

#include <string>

#include "library/curses_api.h"

// waddch and wadd_wch, for any character in any state of the window.
int AddChar(WINDOW* window, chtype ch);
int AddCell(WINDOW* window, cchar_t cell);

// waddstr and waddwstr, likewise.
int AddText(WINDOW* window, const std::wstring& text);
int AddWideText(WINDOW* window, const std::wstring& text);

// `text` as this window can take it: control characters spelled out, cursor motion kept.
std::wstring Drawable(WINDOW* window, const std::wstring& text);

// A chtype holds a byte, so `addch(getch())` delivers a character in pieces. Gives it once whole,
// or the spelling of a byte that fits no character, and until then nothing.
std::wstring AssembleCharacter(WINDOW* window, chtype ch);
