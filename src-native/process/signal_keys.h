// Under the kitty keyboard protocol Ctrl-C, Ctrl-Z and Ctrl-\ arrive as sequences, and the tty
// sends no signal. So the input is read as it comes, even while the program is busy, and the signal
// is sent here. The rest is kept for the program.
#pragma once

#include <string>

void WatchSignalKeys(bool on);

// Ends the thread, and returns what it has read and not handed out.
std::string StopWatchingSignalKeys();

// Takes up to `limit` bytes of the input. False if the caller should read the descriptor itself.
bool TakeWatchedInput(size_t limit, std::string& bytes);

// Any thread may ask.
bool HasWatchedInput();

void DiscardWatchedInput();

// Call it when Ctrl-C, Ctrl-Z or Ctrl-\ has been pressed. A tty discards what was typed before such
// a key, and this does the same for what the tty no longer has. Safe in a signal handler.
void AbandonTypedInput();
