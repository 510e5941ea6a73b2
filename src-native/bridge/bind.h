// The table of functions that the facade can call. A file adds to it with a list like this one:
//
//   const Bindings bindings = {
//       Bind<touchwin>("touchwin"),
//       Bind<DeleteChar>("wdelch"),
//   };
//
// The conversions of the arguments and the result follow from each function's signature.
#pragma once

#include <initializer_list>
#include <utility>

#include "bridge/adapters.h"

enum Threads {
  // The function uses the state of ncurses, which belongs to one thread at a time.
  kOwnerThread,
  kAnyThread,
};

struct BoundFunction {
  const char* name;
  // A ValueKind for the result, and then one for each parameter.
  const char* signature;
  napi_value (*invoke)(const Call& call);
  Threads threads;
};

template <typename Pointer>
struct Signature;

template <typename Result, typename... Params>
struct Signature<Result (*)(Params...)> {
  static constexpr char kLetters[] = {Convert<Result>::kValueKind,
                                      Convert<std::decay_t<Params>>::kValueKind..., '\0'};

  template <auto Function>
  static napi_value Invoke(const Call& call) {
    return InvokeWith<Function>(call, std::index_sequence_for<Params...>());
  }

 private:
  template <auto Function, size_t... Index>
  static napi_value InvokeWith([[maybe_unused]] const Call& call, std::index_sequence<Index...>) {
    static_assert(sizeof...(Params) <= Slots::kMaxArguments,
                  "A bound function can have nine parameters at most. Pass a std::vector.");
    static_assert(((kLetters[Index + 1] != kValue || Index < Call::kMaxValues) && ...),
                  "A string, double or function must be among the first four parameters.");
    if constexpr (std::is_void_v<Result>) {
      Function(Convert<std::decay_t<Params>>::Read(call, Index)...);
      return nullptr;
    } else {
      return Convert<Result>::Write(call,
                                    Function(Convert<std::decay_t<Params>>::Read(call, Index)...));
    }
  }
};

template <auto Function>
[[nodiscard]] constexpr BoundFunction Bind(const char* name, Threads threads = kOwnerThread) {
  using Types = Signature<decltype(+Function)>;
  return {name, Types::kLetters, Types::template Invoke<Function>, threads};
}

// Complete once the add-on is loaded. It is never freed, because a worker may still be calling
// while the process exits.
inline std::vector<BoundFunction>& BoundFunctions() {
  static auto* const functions = new std::vector<BoundFunction>;
  return *functions;
}

// Adds its functions to the table when the add-on is loaded.
struct Bindings {
  Bindings(std::initializer_list<BoundFunction> functions) {
    BoundFunctions().insert(BoundFunctions().end(), functions);
  }
};
