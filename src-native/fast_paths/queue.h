// The queue of calls that cannot fail. The facade fills it without a native call, and it runs at
// the start of the next one.
#pragma once

#include <napi.h>

// The memory that the queue needs after a thread's slots.
extern const size_t kQueueBytes;

// Exports the entry that the facade uses in place of the core's while the fast paths are on.
void ExportQueue(Napi::Object addon);
