#pragma once

#include "library/curses_api.h"

// cur_term, for the files that keep <term.h>'s macros out.
TERMINAL* CurrentTerminal();
