// Until a screen has been through endwin and come back, ncurses writes after every cursor move.
// This marks a new screen as one that has come back, so that each update is one write. Nothing else
// that ncurses sends depends on the mark, so the bytes are the same on every terminal.
//
// The mark is a private field, read in the sources of 6.2, 6.4 and 6.6. It is found by asking
// isendwin; where it is not found, the screen writes as a C program's does.
#pragma once

#include "curses_api.h"

void JoinWritesOfEachUpdate(SCREEN* screen);
