// Templates that turn a C function into one that can be bound.
#pragma once

#include <tuple>

#include "bridge/convert.h"

template <auto Function>
struct BytesAdapter;

template <typename Result, typename... Params, Result (*Function)(Params...)>
struct BytesAdapter<Function> {
  template <typename T>
  static constexpr bool kIsString = std::is_same_v<T, const char*> || std::is_same_v<T, char*>;

  template <typename T>
  static decltype(auto) ToC(const std::conditional_t<kIsString<T>, Bytes, T>& value) {
    if constexpr (kIsString<T>) {
      return value.c_str();
    } else {
      return value;
    }
  }

  using Returned = std::conditional_t<kIsString<Result>, std::optional<Bytes>, Result>;

  static Returned Call(std::conditional_t<kIsString<Params>, const Bytes&, Params>... params) {
    const Result result = Function(ToC<Params>(params)...);
    if constexpr (kIsString<Result>) {
      // tigetstr returns -1 for a name that is not that of a string.
      const bool present = result != nullptr && result != reinterpret_cast<Result>(-1);
      return present ? std::optional(Bytes(result)) : std::nullopt;
    } else {
      return result;
    }
  }
};

// `Function`, with Bytes in place of each C string. It is for strings that are not text, such as
// capabilities and key sequences. A null result stays null.
template <auto Function>
constexpr auto WithBytes = BytesAdapter<Function>::Call;

// For a function that takes one argument and then `kCount` pointers to int. Returns what it stores
// there, or null if it fails.
template <auto Function, typename First, size_t kCount>
Ints<kCount> WithResults(First first) {
  std::array<int, kCount> results{};
  const auto call = [first](auto&... each) { return Function(first, &each...); };
  return std::apply(call, results) == OK ? Ints<kCount>(results) : std::nullopt;
}

template <typename Guard, auto Function>
struct GuardAdapter;

template <typename Guard, typename Result, typename First, typename... Params,
          Result (*Function)(First, Params...)>
struct GuardAdapter<Guard, Function> {
  static Result Call(First first, Params... params) {
    [[maybe_unused]] const Guard guard(first);
    return Function(first, params...);
  }
};

// `Function`, called while a `Guard` lives that is made from its first argument.
template <typename Guard, auto Function>
constexpr auto WithGuard = GuardAdapter<Guard, Function>::Call;
