// ncurses's global variables, for curses_api.h. A reentrant build keeps them in the screen, and
// exports a function in place of each. With weak references to both, one binary serves both builds.
#pragma once

#include <curses.h>

#include <algorithm>
#include <type_traits>

// Only ELF links a reference that no library defines. Elsewhere the headers' choice stands.
#ifdef __ELF__

#undef acs_map
#undef COLOR_PAIRS
#undef COLORS
#undef COLS
#undef curscr
#undef ESCDELAY
#undef LINES
#undef newscr
#undef stdscr
#undef TABSIZE
#undef ttytype

// Volatile, so that an absent variable cannot be read ahead of the test for its function.
template <typename Type>
std::decay_t<Type> ValueAt(Type* address) {
  if constexpr (std::is_array_v<Type>) {
    return *address;
  } else {
    return *static_cast<volatile Type*>(address);
  }
}

#define VARIABLE_OR_FUNCTION(Type, name)                          \
  extern "C" [[gnu::weak]] Type name;                             \
  extern "C" [[gnu::weak]] std::decay_t<Type> _nc_##name();       \
  inline std::decay_t<Type> Read_##name() {                       \
    return _nc_##name != nullptr ? _nc_##name() : ValueAt(&name); \
  }

using AcsMap = chtype[];
using EntryNames = char[];
VARIABLE_OR_FUNCTION(AcsMap, acs_map)
VARIABLE_OR_FUNCTION(int, COLOR_PAIRS)
VARIABLE_OR_FUNCTION(int, COLORS)
VARIABLE_OR_FUNCTION(int, COLS)
VARIABLE_OR_FUNCTION(WINDOW*, curscr)
VARIABLE_OR_FUNCTION(int, ESCDELAY)
VARIABLE_OR_FUNCTION(int, LINES)
VARIABLE_OR_FUNCTION(WINDOW*, newscr)
VARIABLE_OR_FUNCTION(WINDOW*, stdscr)
VARIABLE_OR_FUNCTION(int, TABSIZE)
VARIABLE_OR_FUNCTION(EntryNames, ttytype)

inline bool IsReentrant() { return _nc_stdscr != nullptr; }

// The variable itself, to assign to. A reentrant build has one in each screen, and one for none.
#define ASSIGNABLE(name, finder)                       \
  extern "C" [[gnu::weak]] int* finder(SCREEN*);       \
  inline volatile int& name##_of(SCREEN* screen) {     \
    return finder != nullptr ? *finder(screen) : name; \
  }

#else

inline bool IsReentrant() { return false; }

#define ASSIGNABLE(name, finder) \
  inline volatile int& name##_of(SCREEN*) { return name; }

#endif

ASSIGNABLE(COLS, _nc_ptr_Cols)
ASSIGNABLE(LINES, _nc_ptr_Lines)
#undef ASSIGNABLE

#ifdef __ELF__
#define acs_map Read_acs_map()
// Without a screen the functions return -1, where the variables hold 0.
#define COLOR_PAIRS std::max({0, Read_COLOR_PAIRS()})
#define COLORS std::max({0, Read_COLORS()})
#define COLS Read_COLS()
#define curscr Read_curscr()
#define ESCDELAY Read_ESCDELAY()
#define LINES Read_LINES()
#define newscr Read_newscr()
#define stdscr Read_stdscr()
#define TABSIZE Read_TABSIZE()
#define ttytype Read_ttytype()
#endif
