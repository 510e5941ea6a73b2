// Signal handlers that give the terminal back whatever JavaScript is doing.
#pragma once

// Installs the handlers for the live screen, or reinstalls those that the runtime has replaced.
void InstallSignalHandlers();

// Restores the actions that InstallSignalHandlers replaced.
void RemoveSignalHandlers();

bool SignalsPending();
