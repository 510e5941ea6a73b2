#pragma once

// Restores the terminal and frees the screen, when JavaScript can no longer do it.
void AbandonScreen();
