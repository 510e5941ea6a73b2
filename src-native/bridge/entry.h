// The one way in from JavaScript. ncurses has one state for the whole process, so one thread uses
// it at a time: the one that holds live handles.
#pragma once

#include "bridge/bind.h"

// Gives a thread its slots, and the function that makes the call that they describe. `abandon`
// closes what the thread leaves open if it ends as the owner.
void OpenEntry(Napi::Object addon, const Exports& exports, void (*abandon)());

// Makes the calls that the owner has queued. Every way back from JavaScript starts with this.
void RunQueuedCalls();
