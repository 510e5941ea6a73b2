// Wakes the event loop on input or a signal. A thread and a thread-safe function stand in for
// libuv, which Bun and Deno do not offer to add-ons.
#include <atomic>
#include <thread>

#include "bind.h"
#include "blocked_signals.h"
#include "screen.h"
#include "signals.h"

namespace {

struct Watcher {
  napi_env env;
  Napi::ThreadSafeFunction notify;
  std::thread thread;
  std::atomic<bool> wants_input{false};
  std::atomic<bool> stopping{false};
};

Watcher* watcher = nullptr;

void Watch() {
  while (!watcher->stopping) {
    const int input = watcher->wants_input ? static_cast<int>(live_screen->input) : -1;
    pollfd sources[] = {{live_screen->wake_loop.reader, POLLIN, 0}, {input, POLLIN, 0}};
    poll(sources, 2, -1);
    if (sources[0].revents != 0) live_screen->wake_loop.Drain();
    const bool has_input = sources[1].revents != 0 && watcher->wants_input.exchange(false);
    if (has_input || SignalsPending()) watcher->notify.NonBlockingCall();
  }
}

void Join(void*) {
  watcher->stopping = true;
  live_screen->wake_loop.Wake();
  watcher->thread.join();
  watcher->notify.Release();
  delete std::exchange(watcher, nullptr);
}

void StartWatcher(Napi::Function callback) {
  const Napi::Env env = callback.Env();
  watcher = new Watcher;
  watcher->env = env;
  watcher->notify = Napi::ThreadSafeFunction::New(env, callback, "ncursesw", 0, 1);
  watcher->notify.Unref(env);
  // Hooks run newest first, so the thread ends before the function it calls is destroyed.
  napi_add_env_cleanup_hook(env, Join, nullptr);
  const BlockedSignals inherited;
  watcher->thread = std::thread(Watch);
}

void StopWatcher() {
  napi_remove_env_cleanup_hook(watcher->env, Join, nullptr);
  Join(nullptr);
}

// While input is wanted the process stays alive. One notification ends the wish.
void WatchInput(bool wanted) {
  watcher->wants_input = wanted;
  if (wanted) {
    watcher->notify.Ref(watcher->env);
    live_screen->wake_loop.Wake();
  } else {
    watcher->notify.Unref(watcher->env);
  }
}

}  // namespace

void BindWatcher(Exports& exports) {
  exports.Add<StartWatcher>("startWatcher");
  exports.Add<StopWatcher>("stopWatcher");
  exports.Add<WatchInput>("watchInput");
}
