// Signal handlers that give the terminal back whatever JavaScript is doing.
#pragma once

#include <chrono>

// Installs the handlers for the live screen, or reinstalls those that the runtime has replaced.
void InstallSignalHandlers();

// Restores the actions that InstallSignalHandlers replaced.
void RemoveSignalHandlers();

bool SignalsPending();

// When the first SIGWINCH came of those that the facade has taken last.
std::chrono::steady_clock::time_point TimeOfResize();
