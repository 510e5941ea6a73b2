// Operations on a tty.
#pragma once

#include <termios.h>

bool IsSameTerminal(int fd, int other_fd);

// Sets the tty to `shell_modes`, unless the shell has already taken it back and set its own modes.
// That happens when a launcher such as npm stops first. Safe in a signal handler.
void RestoreShellModes(int tty, const termios& shell_modes);

// Discards input until none has come for a while. A terminal goes on sending mouse and focus
// reports until the request to stop has reached it. Safe in a signal handler.
void DiscardLateReports(int tty);

// At exit Node restores the modes of its standard streams, and aborts if their tty has hung up. So
// this points each such stream at /dev/null.
void DetachDeadTty();

// Undoes a Ctrl-S, as the tty itself does for Ctrl-C. Safe in a signal handler.
void RestartOutput(int tty);

// Asks where the cursor is, and discards input up to the answer, which comes after those to all
// earlier queries. It gives up after `silence_ms` without input. Safe in a signal handler.
void DiscardUntilAnswered(int input, int output, int silence_ms);
