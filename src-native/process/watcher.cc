// Wakes the event loop on input, a signal or room for unsent output. It uses a thread and a
// thread-safe function in place of libuv, which Bun and Deno do not offer to add-ons.
#include <atomic>
#include <thread>

#include "bridge/bind.h"
#include "process/blocked_signals.h"
#include "process/live_screen.h"
#include "process/output.h"
#include "process/signal_keys.h"
#include "process/signals.h"

namespace {

struct Watcher {
  napi_env env;
  napi_threadsafe_function notify;
  std::thread thread;
  std::atomic<bool> wants_input{false};
  std::atomic<bool> stopping{false};
};

Watcher* watcher = nullptr;

void Watch() {
  // After it has reported room for output, it looks again only when it is woken.
  for (bool wants_room = false; !watcher->stopping;) {
    pollfd sources[] = {{live_screen->wake_loop.reader, POLLIN, 0},
                        {watcher->wants_input ? +live_screen->input : -1, POLLIN, 0},
                        {wants_room ? +live_screen->output_fd : -1, POLLOUT, 0}};
    WaitForAny(sources, 3, -1);
    const bool has_room = sources[2].revents != 0;
    if (has_room) wants_room = false;
    if (sources[0].revents != 0) {
      live_screen->wake_loop.Drain();
      wants_room = HasUnsent();
    }
    const bool has_input =
        (sources[1].revents != 0 || HasWatchedInput()) && watcher->wants_input.exchange(false);
    if (has_input || has_room || SignalsPending()) {
      napi_call_threadsafe_function(watcher->notify, nullptr, napi_tsfn_nonblocking);
    }
  }
}

void Join(void*) {
  watcher->stopping = true;
  live_screen->wake_loop.Wake();
  watcher->thread.join();
  napi_release_threadsafe_function(watcher->notify, napi_tsfn_release);
  delete std::exchange(watcher, nullptr);
}

// The C API, because node-addon-api aborts when a call is still queued as the process ends.
void CallBack(napi_env env, napi_value callback, void*, void*) {
  napi_value global;
  if (env == nullptr || napi_get_global(env, &global) != napi_ok) return;
  napi_call_function(env, global, callback, 0, nullptr, nullptr);
}

void StartWatcher(Napi::Function callback) {
  const Napi::Env env = callback.Env();
  watcher = new Watcher;
  watcher->env = env;
  // The queue has room for one call, since one callback handles everything that is pending.
  napi_create_threadsafe_function(env, callback, nullptr, Napi::String::New(env, "ncursesw"), 1, 1,
                                  nullptr, nullptr, nullptr, CallBack, &watcher->notify);
  napi_unref_threadsafe_function(env, watcher->notify);
  // Hooks run newest first, so the thread ends before the function it calls is destroyed.
  napi_add_env_cleanup_hook(env, Join, nullptr);
  const BlockedSignals inherited;
  watcher->thread = std::thread(Watch);
}

void StopWatcher() {
  napi_remove_env_cleanup_hook(watcher->env, Join, nullptr);
  Join(nullptr);
}

// While input is wanted the process stays alive. The callback runs once for each call of this.
void WatchInput(bool wanted) {
  watcher->wants_input = wanted;
  if (wanted) {
    napi_ref_threadsafe_function(watcher->env, watcher->notify);
    live_screen->wake_loop.Wake();
  } else {
    napi_unref_threadsafe_function(watcher->env, watcher->notify);
  }
}

}  // namespace

const Bindings bindings = {
    Bind<StartWatcher>("startWatcher"),
    Bind<StopWatcher>("stopWatcher"),
    Bind<WatchInput>("watchInput"),
};
