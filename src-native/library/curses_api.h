// The system's <curses.h>, configured the same way for every file.
#pragma once

#define NCURSES_WIDECHAR 1
// Real functions have signatures to derive a binding from, and leave std::move and erase alone.
#define NCURSES_NOMACROS
#include <curses.h>

#if NCURSES_VERSION_MAJOR * 100 + NCURSES_VERSION_MINOR < 601
#error "ncursesw needs ncurses 6.1 or later. On macOS: brew install pkgconf ncurses"
#endif

// <term.h> turns hundreds of common words into macros, so only the files that need it include it.
typedef struct term TERMINAL;
