// ncurses divides by TABSIZE, which it takes from the entry unchecked each time it measures the
// screen.
#pragma once

#include "library/curses_api.h"

// Comes before a call that may draw a tab. Returns TABSIZE.
inline int EnsureTabSize() {
  if (TABSIZE < 1) set_tabsize(8);
  return TABSIZE;
}
