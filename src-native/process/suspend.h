// During `suspend` the screen's descriptors lead to a private pty. No call of ncurses can then
// paint, read or set a mode on the real terminal, but ncurses still keeps track of them all.
#pragma once

// The screen must have ended.
void DetachScreen();

// Leaves the screen ended, and on its own terminal.
void ReattachScreen();

// Whether the output goes to the private pty. A redirected standard output never does. Safe in a
// signal handler.
bool IsOutputDetached();
