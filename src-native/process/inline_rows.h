// The rows that an inline screen has on the terminal. Every move is relative to the cursor, which
// the terminal keeps on the same text when it scrolls or is resized.
#pragma once

// These two surround every update. They do nothing for a full screen, and nor do the others.
void BeginInlineUpdate();
void EndInlineUpdate();

// Call it just before endwin.
void CloseInlineRows();

// The rest are for signal handlers.

// In the middle of an update the cursor's row is unknown. Then this returns true, and the signal is
// raised again when the update ends.
bool DeferSignal(int signal);
// Erases the rows or, at an exit that keeps the frame, moves below them.
void LeaveInlineRows(bool is_exit);
// After a stop, makes room for the rows again and puts the cursor on the row where it was.
void ReturnToInlineRows();
