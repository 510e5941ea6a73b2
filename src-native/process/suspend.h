// During `suspend` the screen's descriptors lead to a private pty. No call of ncurses can then
// paint, read or set a mode on the real terminal, but ncurses still keeps track of them all.
#pragma once

// The screen must have ended.
void BeginSuspend();

// Leaves the screen ended, and on its own terminal. Does nothing outside `suspend`.
void EndSuspend();

// These two are safe in a signal handler.
bool IsSuspended();
// Whether the output goes to the private pty. A redirected standard output never does.
bool IsOutputDetached();
