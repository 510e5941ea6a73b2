// The one way in from JavaScript. ncurses has one state for the whole process, so one thread uses
// it at a time: the one that holds live handles.
#pragma once

#include "bridge/bind.h"

// Gives a thread its slots, and the function that makes the call that they describe. `abandon`
// closes what the thread leaves open if it ends as the owner.
void OpenEntry(Napi::Object addon, const Exports& exports, void (*abandon)());

// Calls into JavaScript from inside one of the owner's calls, and then makes what that queued.
bool AskFacade(const Napi::FunctionReference& callback, std::array<int, 3> numbers);
