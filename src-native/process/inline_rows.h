// The rows that an inline screen has on the terminal. Every move is relative to the cursor, which
// the terminal keeps on the same text when it scrolls or is resized.
#pragma once

// These two surround every update. They do nothing for a full screen, and nor do the others.
void BeginInlineUpdate();
void EndInlineUpdate();

// The next two surround endwin, or what a signal handler writes in its place.

// Erases the rows or, at an exit that keeps the frame, moves below them.
void LeaveInlineRows(bool is_exit, bool in_handler);
// Goes back up into a line that has no end yet, such as the one in which the screen was opened.
void ReturnToShellCursor();
