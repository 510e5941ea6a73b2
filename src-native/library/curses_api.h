// The system's <curses.h>, configured the same way for every file.
#pragma once

#define NCURSES_WIDECHAR 1
// Real functions have signatures to derive a binding from, and leave std::move and erase alone.
#define NCURSES_NOMACROS
#include <curses.h>

#if NCURSES_VERSION_MAJOR * 100 + NCURSES_VERSION_MINOR < 601
#error "ncursesw needs ncurses 6.1 or later"
#endif

#include "library/variables.h"

// A build may hide the members of menus and forms from programs. It lays them out the same.
#undef NCURSES_OPAQUE_FORM
#undef NCURSES_OPAQUE_MENU
#define NCURSES_OPAQUE_FORM 0
#define NCURSES_OPAQUE_MENU 0

// <term.h> turns hundreds of common words into macros, so only the files that need it include it.
typedef struct term TERMINAL;
