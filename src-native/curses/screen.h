#pragma once

// Sends what ncurses has buffered, so that a direct write comes after it.
void FlushScreen();

// Restores the terminal and frees the screen, when JavaScript can no longer do it.
void AbandonScreen();
