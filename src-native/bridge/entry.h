// The way in from JavaScript. ncurses has one state for the whole process, so one thread uses it at
// a time. That thread, the owner, is the one that holds live handles.
#pragma once

#include <atomic>

#include "bridge/bind.h"

// Makes the call that this thread's slots describe.
napi_value CallFromSlots(napi_env env, napi_callback_info info);

// Exports that function, and the thread's slots with `extra_bytes` of memory after them. `abandon`
// closes what the thread leaves open if it ends while it is the owner.
void ExportEntry(Napi::Object addon, size_t extra_bytes, void (*abandon)());

void ExportFunction(Napi::Object addon, const char* name, napi_callback function);

// While it is set, this runs after each call of the owner. It may call JavaScript, which may call
// back. Only a result that is one number survives that.
inline void (*after_call)() = nullptr;

inline std::atomic<napi_env> owner{nullptr};
inline Slots* owner_slots = nullptr;

// Null unless this thread is the owner.
inline Slots* OwnerSlots(napi_env env) {
  return owner.load(std::memory_order_relaxed) == env ? owner_slots : nullptr;
}
