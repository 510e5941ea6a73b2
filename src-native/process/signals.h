// Signal handlers that give the terminal back whatever JavaScript is doing.
#pragma once

// Installs the handlers for the live screen, or reinstalls those that the runtime has replaced.
void InstallSignalHandlers();

// Puts back the actions that InstallSignalHandlers previous_actions.
void RemoveSignalHandlers();

bool SignalsPending();
