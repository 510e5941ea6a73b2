// A launcher such as tsx or npm shares this process's group, and ends it on any Ctrl-C. So during
// `suspend`, this process and its children form their own foreground group.
#pragma once

#include "process/descriptor.h"

// Does nothing unless the parent is in this group, and that is the foreground of `tty`.
void LeaveLauncher(Descriptor tty);

// False if the launcher was not left. Safe in a signal handler.
bool RejoinLauncher();

// After RejoinLauncher: waits for `fg`, leaves the launcher's group again, and continues the
// children. Safe in a signal handler.
void ContinueInOwnGroup();

// Rejoins the launcher's group permanently.
void ReturnToLauncher();
