// Calls a JavaScript function once, when one of two descriptors is readable or a time has passed.
// It has its own thread, because a test runner may mock every timer, and libuv's pool is small.
//
// Each wait has its own thread-safe function. Node runs up to 1,000 calls of one such function in
// a row, so endless output would otherwise keep the test's timers from running.
#pragma once

#include <napi.h>

#include <thread>

#include "process/blocked_signals.h"
#include "process/descriptor.h"

class AsyncWait {
 public:
  // A descriptor of -1 is left out, and a timeout of -1 means none.
  AsyncWait(Napi::Function callback, int first, int second, int timeout_ms, bool keeps_alive)
      : env_(callback.Env()) {
    napi_create_threadsafe_function(env_, callback, nullptr, Napi::String::New(env_, "ncursesw"), 0,
                                    1, nullptr, nullptr, nullptr, nullptr, &notify_);
    if (!keeps_alive) napi_unref_threadsafe_function(env_, notify_);
    // Hooks run newest first, so the thread ends before the function it calls is destroyed.
    napi_add_env_cleanup_hook(env_, Stop, this);
    const BlockedSignals inherited;
    thread_ = std::thread([this, first, second, timeout_ms] {
      pollfd sources[] = {{stop_.reader, POLLIN, 0}, {first, POLLIN, 0}, {second, POLLIN, 0}};
      WaitForAny(sources, 3, timeout_ms);
      if (sources[0].revents == 0)
        napi_call_threadsafe_function(notify_, nullptr, napi_tsfn_nonblocking);
    });
  }

  // Runs at process.exit too, where Node-API can no longer be called.
  ~AsyncWait() { Join(); }

  // A call that is already queued is still made.
  void Cancel() {
    if (!thread_.joinable()) return;
    napi_remove_env_cleanup_hook(env_, Stop, this);
    Stop(this);
  }

 private:
  void Join() {
    stop_.Wake();
    if (thread_.joinable()) thread_.join();
  }

  static void Stop(void* data) {
    auto* wait = static_cast<AsyncWait*>(data);
    wait->Join();
    napi_release_threadsafe_function(wait->notify_, napi_tsfn_release);
  }

  const napi_env env_;
  napi_threadsafe_function notify_;
  Pipe stop_;
  std::thread thread_;
};
