// ncurses has one state for the whole process, so one JavaScript thread uses it at a time: the one
// that holds live handles.
#pragma once

#include <napi.h>

#include <mutex>

// Held for the length of a call. Throws a CursesError if another thread owns ncurses.
class Turn {
 public:
  explicit Turn(Napi::Env env);
  ~Turn();

 private:
  napi_env env_;
  std::unique_lock<std::recursive_mutex> lock_;
};

// Closes whatever an ending thread left open.
void ReleaseOwnership(napi_env env);
