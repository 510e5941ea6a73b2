// A launcher such as tsx or npm shares this process's group, and ends it on any Ctrl-C. So while
// the terminal is lent, this process and its children are the foreground as a group of their own.
#pragma once

#include "process/descriptor.h"

// Does nothing unless the parent is in this group, and that is the foreground of `tty`.
void LeaveLauncher(Descriptor tty);

// False if the launcher was not left. Safe in a signal handler.
bool RejoinLauncher();

// After a rejoining: waits for `fg`, leaves again, and continues the children. Safe in a signal
// handler.
void ContinueInOwnGroup();

// Rejoins for good.
void ReturnToLauncher();
