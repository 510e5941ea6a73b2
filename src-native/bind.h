// Turns a C function into a JavaScript one, deriving every conversion from its signature.
#pragma once

#include <utility>

#include "convert.h"
#include "owner.h"

template <typename Result, typename... Params, size_t... Index>
Napi::Value Invoke(Result (*function)(Params...), const Napi::CallbackInfo& info,
                   std::index_sequence<Index...>) {
  if constexpr (std::is_void_v<Result>) {
    function(Convert<std::decay_t<Params>>::From(info[Index])...);
    return info.Env().Undefined();
  } else {
    return Convert<Result>::To(info.Env(),
                               function(Convert<std::decay_t<Params>>::From(info[Index])...));
  }
}

template <typename Result, typename... Params>
Napi::Value Invoke(Result (*function)(Params...), const Napi::CallbackInfo& info) {
  return Invoke(function, info, std::index_sequence_for<Params...>());
}

class Exports {
 public:
  explicit Exports(Napi::Object object) : object_(object) {}

  // A function that uses ncurses's state, and so belongs to one thread.
  template <auto Function>
  void Add(const char* name) {
    AddRaw(name, Call<decltype(Function), true>, reinterpret_cast<void*>(Function));
  }

  // A function that any thread may call at any time.
  template <auto Function>
  void AddShared(const char* name) {
    AddRaw(name, Call<decltype(Function), false>, reinterpret_cast<void*>(Function));
  }

  void AddRaw(const char* name, napi_callback callback, void* data = nullptr);

  static napi_value Rethrow(napi_env env);

 private:
  // The function travels as data, so all those with one signature share one copy of this code.
  template <typename Pointer, bool kNeedsTurn>
  static napi_value Call(napi_env env, napi_callback_info raw_info) {
    try {
      const Napi::CallbackInfo info(env, raw_info);
      std::optional<Turn> turn;
      if constexpr (kNeedsTurn) turn.emplace(info.Env());
      return Invoke(reinterpret_cast<Pointer>(info.Data()), info);
    } catch (...) {
      return Rethrow(env);
    }
  }

  Napi::Object object_;
};

// Binds an ncurses function under its own name.
#define BIND(function) exports.Add<function>(#function)
