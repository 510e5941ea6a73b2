#include "bridge/entry.h"

#include <atomic>
#include <cstring>
#include <exception>
#include <mutex>

#include "library/private_layout.h"

namespace {

struct Thread {
  Slots* slots;
  // Keeps the memory of the slots alive, and has the facade's `inUseError`.
  Napi::ObjectReference addon;
  Napi::ObjectReference buffer;
};

const BoundFunction* functions = nullptr;
std::atomic<napi_env> owner{nullptr};
Slots* owner_slots = nullptr;
std::recursive_mutex unowned_calls;

[[gnu::always_inline]] inline void DescribeLatestWindow() {
  LatestWindow& latest = owner_slots->latest;
  WINDOW* window = handles::LatestWindow();
  if (window == nullptr || CursorCell(window) == nullptr || IsScreenImage(window)) {
    latest.id = LatestWindow::kNone;
    return;
  }
  const auto& [y, x, last_y, last_x] = HeadOf(window);
  latest = {handles::latest_window, y, x, last_y + 1, last_x + 1, IsPlain(window) ? last_x : 0};
}

void RunQueuedCalls() {
  Slots& slots = *owner_slots;
  const QueuedCall* end = slots.queue + std::exchange(slots.queued, 0);
  for (const QueuedCall* queued = slots.queue; queued != end; ++queued) {
    functions[queued->function].invoke({nullptr, nullptr, slots, queued->arguments});
  }
}

// Held for the length of an owner's call, after which it stays the owner if any handle lives.
struct Turn {
  [[gnu::always_inline]] ~Turn() {
    DescribeLatestWindow();
    if (!handles::Any()) owner.store(nullptr, std::memory_order_release);
  }
};

[[gnu::always_inline]] inline napi_value Invoke(napi_env env, napi_callback_info info,
                                                Slots& slots) {
  const Call call{env, info, slots, slots.arguments};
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
  if (functions[thread.slots->function].access == Access::kShared)
    return Invoke(env, info, *thread.slots);
  const std::lock_guard lock(unowned_calls);
  // Messages belong to the facade.
  if (owner != nullptr)
    throw Napi::Error(env, thread.addon.Get("inUseError").As<Napi::Function>().Call({}));
  owner_slots = thread.slots;
  owner = env;
  const Turn turn;
  return Invoke(env, info, *thread.slots);
}

// A status is ignored when throwing, because a worker that is being terminated can take no
// exception.
napi_value Enter(napi_env env, napi_callback_info info) {
  try {
    if (owner.load(std::memory_order_relaxed) != env) return InvokeUnowned(env, info);
    const Turn turn;
    if (owner_slots->queued != 0) RunQueuedCalls();
    return Invoke(env, info, *owner_slots);
  } catch (const Napi::Error& error) {
    napi_throw(env, error.Value());
  } catch (const std::exception& error) {
    napi_throw_range_error(env, nullptr, error.what());
  }
  return nullptr;
}

}  // namespace

bool AskFacade(const Napi::FunctionReference& callback, std::array<int, 3> numbers) {
  bool answer = false;
  DescribeLatestWindow();
  try {
    const auto at = [&](size_t index) { return Napi::Number::New(callback.Env(), numbers[index]); };
    answer = callback.Call({at(0), at(1), at(2)}).ToBoolean();
  } catch (const Napi::Error&) {
    // The thread is being terminated: the facade keeps any other exception for its caller.
  }
  RunQueuedCalls();
  return answer;
}

void OpenEntry(Napi::Object addon, const Exports& exports, void (*abandon)()) {
  Napi::Env env = addon.Env();
  [[maybe_unused]] static const bool known = (functions = exports.functions().data());
  auto buffer = Napi::ArrayBuffer::New(env, sizeof(Slots));
  // Not every runtime clears it. The rest is left untouched, and so takes no memory until used.
  std::memset(buffer.Data(), 0, offsetof(Slots, numbers));
  env.SetInstanceData(new Thread{static_cast<Slots*>(buffer.Data()), Napi::Persistent(addon),
                                 Napi::Persistent(buffer.As<Napi::Object>())});
  env.AddCleanupHook([raw = static_cast<napi_env>(env), abandon] {
    if (owner != raw) return;
    abandon();
    handles::ForgetAll();
    owner = nullptr;
  });

  // Not a Napi::Function, whose callback would gather the arguments of every call.
  napi_value enter;
  NAPI_THROW_IF_FAILED_VOID(
      env, napi_create_function(env, "enter", NAPI_AUTO_LENGTH, Enter, nullptr, &enter));
  addon.Set("enter", enter);
  addon.Set("slots", buffer);
  addon.Set("functions", exports.description());
}
