// Enters a C function in the table that the facade calls through, deriving every conversion from
// its signature.
#pragma once

#include <utility>

#include "bridge/convert.h"

// The letters are those that lib/native/bind.ts reads.
enum class Access : char {
  // It uses ncurses's state, and so belongs to one thread.
  kOwned = 'o',
  // Any thread may call it at any time.
  kShared = 's',
};

struct BoundFunction {
  napi_value (*invoke)(const Call& call);
  Access access;
};

template <typename Pointer>
struct Signature;

template <typename Result, typename... Params>
struct Signature<Result (*)(Params...)> {
  static constexpr char kLetters[] = {Convert<Result>::kCrossing,
                                      Convert<std::decay_t<Params>>::kCrossing..., '\0'};

  template <auto Function>
  static napi_value Invoke(const Call& call) {
    return InvokeWith<Function>(call, std::index_sequence_for<Params...>());
  }

 private:
  template <auto Function, size_t... Index>
  static napi_value InvokeWith([[maybe_unused]] const Call& call, std::index_sequence<Index...>) {
    static_assert(sizeof...(Params) <= Slots::kMaxArguments);
    static_assert(((kLetters[Index + 1] != kValue || Index < Call::kMaxValues) && ...));
    if constexpr (std::is_void_v<Result>) {
      Function(Convert<std::decay_t<Params>>::Read(call, Index)...);
      return nullptr;
    } else {
      return Convert<Result>::Write(call,
                                    Function(Convert<std::decay_t<Params>>::Read(call, Index)...));
    }
  }
};

class Exports {
 public:
  template <auto Function, Access kAccess = Access::kOwned>
  void Add(const char* name) {
    using Shape = Signature<decltype(+Function)>;
    Enter(name, Shape::kLetters, {Shape::template Invoke<Function>, kAccess});
  }

  template <auto Function>
  void AddShared(const char* name) {
    Add<Function, Access::kShared>(name);
  }

  const std::vector<BoundFunction>& functions() const { return functions_; }

  // A word for each function: its name, a colon, its access, its result and its parameters.
  const std::string& description() const { return description_; }

 private:
  void Enter(const char* name, const char* letters, BoundFunction function);

  std::vector<BoundFunction> functions_;
  std::string description_;
};

// Binds an ncurses function under its own name.
#define BIND(function) exports.Add<function>(#function)
