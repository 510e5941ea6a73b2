// How each C type is passed to and from the facade, which has checked every value already. Numbers,
// handles, cells and lists of them go through the slots; the rest are JavaScript values.
#pragma once

#include <napi.h>

#include <array>
#include <cstring>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "bridge/handles.h"
#include "bridge/slots.h"
#include "library/text.h"

// The letters of a signature, from which lib/native/bind.ts makes its side of a function.
enum ValueKind : char {
  kNothing = '-',
  kNumber = 'n',
  kBoolean = 'b',
  kNumbers = 'N',
  kCell = 'c',
  kCells = 'C',
  kValue = 'v',
};

// The call being made.
struct Call {
  // The facade passes this many arguments as JavaScript values too.
  static constexpr size_t kMaxValues = 4;

  napi_env env;
  napi_callback_info info;
  Slots& slots;

  Napi::Value ValueAt(size_t index) const {
    napi_value values[kMaxValues];
    size_t count = index + 1;
    napi_get_cb_info(env, info, &count, values, nullptr, nullptr);
    return {env, values[index]};
  }

  napi_value Return(int32_t result) const {
    slots.result = result;
    return nullptr;
  }
};

// Bytes in no particular encoding. They are passed as a string with one character for each.
struct Bytes : std::string {
  Bytes() = default;
  explicit Bytes(std::string bytes) : std::string(std::move(bytes)) {}
};

// The out-parameters of a C function, or null where it failed.
template <size_t kCount>
using Ints = std::optional<std::array<int, kCount>>;

// A surrogate is no character, and becomes U+FFFD.
inline wchar_t ToScalarValue(uint32_t code) { return IsSurrogate(code) ? 0xFFFD : code; }

// Each has a kValueKind, a Read if it can be a parameter, and a Write if it can be a result.
template <typename T, typename = void>
struct Convert {
  static_assert(sizeof(T*) == 0,
                "This type has no conversion. For text, use std::wstring, and for bytes, Bytes.");
};

template <>
struct Convert<void> {
  static constexpr ValueKind kValueKind = kNothing;
};

template <typename T, typename Self = Convert<T>>
struct AsNumber {
  static constexpr ValueKind kValueKind = std::is_same_v<T, bool> ? kBoolean : kNumber;
  static T Read(const Call& call, size_t index) { return Self::From(call.slots.arguments[index]); }
  static napi_value Write(const Call& call, T value) { return call.Return(Self::To(value)); }
  static void Put(T value, int32_t& slot) { slot = Self::To(value); }
};

template <typename T>
struct Convert<T, std::enable_if_t<std::is_integral_v<T>>> : AsNumber<T> {
  static T From(int32_t slot) { return static_cast<T>(slot); }
  static int32_t To(T value) { return static_cast<int32_t>(value); }
};

template <typename T>
struct Convert<T*> : AsNumber<T*> {
  using Object = std::remove_const_t<T>;
  static constexpr bool kIsString = std::is_same_v<Object, char> || std::is_same_v<Object, wchar_t>;
  static_assert(!kIsString,
                "A C string has no encoding. For text, bind a function that takes or returns a "
                "std::wstring. For a capability or a name, bind WithBytes<function>.");
  static_assert(kIsString || kIsHandle<Object>,
                "This pointer is not a handle. For pointers to int, bind WithResults<function, …>. "
                "Otherwise bind a function that takes values, and returns a std::array.");
  static T* From(int32_t id) { return handles::Get<Object>(id); }
  static int32_t To(T* object) { return handles::IdOf(const_cast<Object*>(object)); }
};

template <>
struct Convert<cchar_t> {
  static constexpr ValueKind kValueKind = kCell;
  static cchar_t From(const CellSlots& slots) {
    cchar_t cell = EmptyCell(slots.attrs, slots.pair);
    for (size_t i = 0; i < CellSlots::kMaxCodePoints && slots.codes[i] != 0; ++i)
      cell.chars[i] = ToScalarValue(slots.codes[i]);
    return cell;
  }
  static void Put(const cchar_t& cell, CellSlots& slots) {
    static_assert(CellSlots::kMaxCodePoints <= CCHARW_MAX);
    slots.attrs = static_cast<int32_t>(cell.attr & A_ATTRIBUTES & ~A_COLOR);
    slots.pair = PairOf(cell);
    std::memcpy(slots.codes, cell.chars, sizeof slots.codes);
  }
  static cchar_t Read(const Call& call, size_t index) { return From(call.slots.cells[index]); }
  static napi_value Write(const Call& call, const cchar_t& cell) {
    Put(cell, call.slots.cells[0]);
    return call.Return(OK);
  }
};

template <>
struct Convert<const cchar_t*> {
  static constexpr ValueKind kValueKind = kCell;
  struct Argument {
    std::optional<cchar_t> cell;
    operator const cchar_t*() const { return cell ? &*cell : nullptr; }
  };
  static Argument Read(const Call& call, size_t index) {
    if (call.slots.arguments[index] == 0) return {};
    return {Convert<cchar_t>::Read(call, index)};
  }
};

template <typename List, typename Item = typename List::value_type>
struct AsList {
  static constexpr bool kOfCells = std::is_same_v<Item, cchar_t>;
  static constexpr ValueKind kValueKind = kOfCells ? kCells : kNumbers;

  static auto* ItemsIn(Slots& slots) {
    if constexpr (kOfCells) {
      return slots.cells;
    } else {
      return slots.numbers;
    }
  }
  static List Read(const Call& call, size_t index) {
    const size_t count = std::min<size_t>(call.slots.arguments[index], Slots::kMaxItems);
    // With room for the empty item that ends a list in C.
    List list(count + 1);
    list.pop_back();
    for (size_t i = 0; i < count; ++i) list[i] = Convert<Item>::From(ItemsIn(call.slots)[i]);
    return list;
  }
  static napi_value Write(const Call& call, const List& list) {
    const size_t count = std::min(list.size(), Slots::kMaxItems);
    for (size_t i = 0; i < count; ++i) Convert<Item>::Put(list[i], ItemsIn(call.slots)[i]);
    return call.Return(static_cast<int32_t>(count));
  }
};

template <typename T>
struct Convert<std::vector<T>> : AsList<std::vector<T>> {};

template <typename T, size_t kCount>
struct Convert<std::array<T, kCount>> : AsList<std::array<T, kCount>> {};

template <typename T>
struct Convert<std::optional<T>> {
  static constexpr ValueKind kValueKind = Convert<T>::kValueKind;
  static napi_value Write(const Call& call, const std::optional<T>& value) {
    if (value) return Convert<T>::Write(call, *value);
    return kValueKind == kValue ? Napi::Env(call.env).Null() : call.Return(ERR);
  }
};

template <typename T, typename Self = Convert<T>>
struct AsValue {
  static constexpr ValueKind kValueKind = kValue;
  static auto Read(const Call& call, size_t index) { return Self::From(call.ValueAt(index)); }
  static napi_value Write(const Call& call, const T& value) { return Self::To(call.env, value); }
};

template <typename T>
struct Convert<T, std::enable_if_t<std::is_base_of_v<Napi::Value, T>>> : AsValue<T> {
  static T From(Napi::Value value) { return value.As<T>(); }
};

template <>
struct Convert<double> : AsValue<double> {
  static double From(Napi::Value value) { return value.As<Napi::Number>(); }
};

template <>
struct Convert<Bytes> : AsValue<Bytes> {
  static Bytes From(Napi::Value value);
  static Napi::Value To(Napi::Env env, std::string_view bytes);
};

template <>
struct Convert<std::u16string_view> : AsValue<std::u16string_view> {
  // Text that fits a row is read with one call and no allocation.
  class Argument {
   public:
    explicit Argument(Napi::Value value);
    Argument(const Argument&) = delete;
    operator std::u16string_view() const { return text_; }

   private:
    char16_t short_text_[512];
    std::u16string long_text_;
    std::u16string_view text_;
  };
  static Argument From(Napi::Value value) { return Argument(value); }
};

template <>
struct Convert<std::wstring> : AsValue<std::wstring> {
  static std::wstring From(Napi::Value value);
  static Napi::Value To(Napi::Env env, const std::wstring& text);
};

template <>
struct Convert<std::vector<std::wstring>> : AsValue<std::vector<std::wstring>> {
  static std::vector<std::wstring> From(Napi::Value value);
};

// A lone surrogate becomes U+FFFD.
std::wstring FromUtf16(std::u16string_view units);
