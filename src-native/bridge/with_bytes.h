// For a C function whose strings are bytes and not text, such as capabilities and key sequences.
#pragma once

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

// `Function`, with Bytes in place of each C string. A null result stays null.
template <auto Function>
constexpr auto WithBytes = BytesAdapter<Function>::Call;
