// What the program prints while the screen has the terminal. It is kept here, and not in
// JavaScript, so that a signal handler can print it.
#pragma once

// Prints what is held, however long the reader takes, and frees it.
void ReleaseHeldOutput();

// For a signal handler: prints as much as the reader takes.
void PrintHeldOutput();
