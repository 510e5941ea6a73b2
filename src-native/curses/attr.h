#pragma once

#include "library/curses_api.h"

// wattr_set and wcolor_set, for a pair of any size.
int SetRendition(WINDOW* window, attr_t attrs, int pair);
int SetColor(WINDOW* window, int pair);
