// While the terminal is being written to, its state may be unknown, so a signal handler could not
// undo it. Blocking the signal would keep the process alive for as long as nobody reads the
// terminal, so the handler asks to be run again instead.
#pragma once

// Calls may nest.
void BeginDeferringSignals();
void EndDeferringSignals();

struct DeferredSignals {
  DeferredSignals() { BeginDeferringSignals(); }
  ~DeferredSignals() { EndDeferringSignals(); }
};

// For a signal handler. If it returns true, the signal is raised again when the writing ends.
bool DeferSignal(int signal);
