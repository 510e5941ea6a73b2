#include "bridge/entry.h"

#include <cstring>
#include <exception>
#include <mutex>

namespace {

struct Thread {
  Slots* slots;
  // Keeps the memory of the slots alive, and has the facade's `inUseError`.
  Napi::ObjectReference addon;
  Napi::ObjectReference buffer;
};

const BoundFunction* functions = nullptr;
std::recursive_mutex unowned_calls;

// Lives for one call of the owner. Afterwards the thread stays the owner only if a handle is live.
struct ThreadOwnership {
  ~ThreadOwnership() {
    if (!handles::AnyLive()) owner.store(nullptr, std::memory_order_release);
  }
};

[[gnu::always_inline]] inline napi_value Invoke(napi_env env, napi_callback_info info,
                                                Slots& slots) {
  const Call call{env, info, slots};
  if (slots.moves != 0) {
    slots.moves = 0;
    if (wmove(Convert<WINDOW*>::Read(call, 0), slots.y, slots.x) == ERR) {
      slots.result = ERR;
      return Napi::Env(env).Null();
    }
  }
  return functions[slots.function].invoke(call);
}

[[gnu::noinline]] napi_value InvokeUnowned(Napi::Env env, napi_callback_info info) {
  const Thread& thread = *env.GetInstanceData<Thread>();
  if (functions[thread.slots->function].threads == kAnyThread)
    return Invoke(env, info, *thread.slots);
  const std::lock_guard lock(unowned_calls);
  // Messages belong to the facade.
  if (owner != nullptr)
    throw Napi::Error(env, thread.addon.Get("inUseError").As<Napi::Function>().Call({}));
  owner_slots = thread.slots;
  owner = env;
  const ThreadOwnership ownership;
  return Invoke(env, info, *thread.slots);
}

[[gnu::noinline]] void RunAfterCall(Slots& slots) {
  const int32_t result = slots.result;
  after_call();
  slots.result = result;
}

// A word for each function: its name, a colon and its signature.
std::string DescribeFunctions() {
  std::string words;
  for (const BoundFunction& function : BoundFunctions())
    words.append(words.empty() ? "" : " ")
        .append(function.name)
        .append(":")
        .append(function.signature);
  return words;
}

}  // namespace

// The status of a throw is ignored, because a worker that is being terminated takes no exception.
napi_value CallFromSlots(napi_env env, napi_callback_info info) {
  try {
    Slots* slots = OwnerSlots(env);
    if (slots == nullptr) return InvokeUnowned(env, info);
    const ThreadOwnership ownership;
    const napi_value returned = Invoke(env, info, *slots);
    if (after_call != nullptr) RunAfterCall(*slots);
    return returned;
  } catch (const Napi::Error& error) {
    napi_throw(env, error.Value());
  } catch (const std::exception& error) {
    napi_throw_range_error(env, nullptr, error.what());
  }
  return nullptr;
}

// Not a Napi::Function, whose callback would gather the arguments of every call.
void ExportFunction(Napi::Object addon, const char* name, napi_callback function) {
  const napi_env env = addon.Env();
  napi_value value;
  NAPI_THROW_IF_FAILED_VOID(
      env, napi_create_function(env, name, NAPI_AUTO_LENGTH, function, nullptr, &value));
  addon.Set(name, value);
}

void ExportEntry(Napi::Object addon, size_t extra_bytes, void (*abandon)()) {
  Napi::Env env = addon.Env();
  [[maybe_unused]] static const bool known = (functions = BoundFunctions().data());
  auto buffer = Napi::ArrayBuffer::New(env, sizeof(Slots) + extra_bytes);
  // Not every runtime clears it. The lists are left untouched, so they take no memory until used.
  std::memset(buffer.Data(), 0, offsetof(Slots, numbers));
  std::memset(static_cast<Slots*>(buffer.Data()) + 1, 0, extra_bytes);
  env.SetInstanceData(new Thread{static_cast<Slots*>(buffer.Data()), Napi::Persistent(addon),
                                 Napi::Persistent(buffer.As<Napi::Object>())});
  env.AddCleanupHook([raw = static_cast<napi_env>(env), abandon] {
    if (owner != raw) return;
    abandon();
    handles::ForgetAll();
    owner = nullptr;
  });

  ExportFunction(addon, "call", CallFromSlots);
  addon.Set("slots", buffer);
  addon.Set("functions", DescribeFunctions());
}
