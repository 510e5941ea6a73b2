// Lends the terminal to another program. Meanwhile the screen's descriptors lead to a stand-in, so
// no route through ncurses can paint, read or set a mode, and yet ncurses keeps track of them all.
#pragma once

// The screen must have ended.
void BeginSuspend();

// Leaves the screen ended, and on its own terminal. Does nothing if that is not lent.
void EndSuspend();

// These two are safe in a signal handler.
bool IsSuspended();
// False during a loan too, for a screen on a redirected standard output.
bool IsOutputDetached();
