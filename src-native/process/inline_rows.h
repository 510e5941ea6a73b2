// The rows that an inline screen has on the terminal. Every move is relative to the cursor, which
// the terminal keeps on the same text when it scrolls or is resized.
#pragma once

#include <string>

// These are the steps of every update, in order. For a full screen they only call doupdate.
void BeginInlineUpdate();
int UpdateInlineOrFull();
// For an update that ncurses has made by itself.
void ParkInlineCursor();
// Adds what must be sent around the bytes of ncurses.
void CompleteInlineFrame(std::string& frame);
void EndInlineUpdate();

bool AreInlineRowsErased();

// The next two surround endwin, or what a signal handler writes in its place.

// Erases the rows or, at an exit that keeps the frame, moves below them.
void LeaveInlineRows(bool is_exit, bool in_handler);
// Goes back up into a line that has no end yet, such as the one in which the screen was opened.
void ReturnToShellCursor();
