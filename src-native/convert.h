// Conversions between JavaScript values and C types, chosen by the C type. The facade has checked
// every value already.
#pragma once

#include <napi.h>

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "handles.h"
#include "text.h"

// A lone surrogate becomes U+FFFD.
std::wstring FromUtf16(std::u16string_view units);

// Bytes in no particular encoding. They cross as a string with one character for each.
struct Bytes : std::string {
  Bytes() = default;
  explicit Bytes(std::string bytes) : std::string(std::move(bytes)) {}
};

template <typename T, typename = void>
struct Convert;

template <typename T>
struct Convert<T, std::enable_if_t<std::is_integral_v<T>>> {
  static T From(Napi::Value value) { return static_cast<T>(value.As<Napi::Number>().Int32Value()); }
  static Napi::Value To(Napi::Env env, T value) {
    return Napi::Number::New(env, static_cast<int32_t>(value));
  }
};

template <>
struct Convert<bool> {
  static bool From(Napi::Value value) { return value.As<Napi::Boolean>(); }
  static Napi::Value To(Napi::Env env, bool value) { return Napi::Boolean::New(env, value); }
};

template <>
struct Convert<double> {
  static double From(Napi::Value value) { return value.As<Napi::Number>(); }
};

template <typename T>
struct Convert<T, std::enable_if_t<std::is_base_of_v<Napi::Value, T>>> {
  static T From(Napi::Value value) { return value.As<T>(); }
  static Napi::Value To(Napi::Env, T value) { return value; }
};

// Any pointer with no conversion of its own is a handle.
template <typename T>
struct Convert<T*> {
  using Object = std::remove_const_t<T>;
  static T* From(Napi::Value value) {
    const int id = Convert<int>::From(value);
    Object* object = handles::Get<Object>(id);
    if (object == nullptr && id != 0) throw Napi::Error::New(value.Env(), "stale ncurses handle");
    return object;
  }
  static Napi::Value To(Napi::Env env, T* object) {
    return Convert<int>::To(env, handles::IdOf(const_cast<Object*>(object)));
  }
};

template <>
struct Convert<Bytes> {
  static Bytes From(Napi::Value value);
  static Napi::Value To(Napi::Env env, const std::string& bytes);
};

template <>
struct Convert<const char*> {
  struct Held {
    Bytes bytes;
    operator const char*() const { return bytes.c_str(); }
  };
  static Held From(Napi::Value value) { return {Convert<Bytes>::From(value)}; }
  static Napi::Value To(Napi::Env env, const char* bytes) {
    return bytes == nullptr ? env.Null() : Convert<Bytes>::To(env, bytes);
  }
};

template <>
struct Convert<char*> : Convert<const char*> {};

template <>
struct Convert<std::wstring> {
  static std::wstring From(Napi::Value value);
  static Napi::Value To(Napi::Env env, const std::wstring& text);
};

// { text, attrs, pair }
template <>
struct Convert<cchar_t> {
  static cchar_t From(Napi::Value value);
  static Napi::Value To(Napi::Env env, const cchar_t& cell);
};

template <>
struct Convert<const cchar_t*> {
  struct Held {
    std::optional<cchar_t> cell;
    operator const cchar_t*() const { return cell ? &*cell : nullptr; }
  };
  static Held From(Napi::Value value) {
    if (value.IsNull()) return {};
    return {Convert<cchar_t>::From(value)};
  }
};

template <typename T>
struct Convert<std::optional<T>> {
  static Napi::Value To(Napi::Env env, const std::optional<T>& value) {
    return value ? Convert<T>::To(env, *value) : env.Null();
  }
};

template <typename T>
struct Convert<std::vector<T>> {
  static std::vector<T> From(Napi::Value value) {
    const auto array = value.As<Napi::Array>();
    std::vector<T> items(array.Length());
    for (uint32_t i = 0; i < items.size(); ++i) items[i] = Convert<T>::From(array.Get(i));
    return items;
  }
  static Napi::Value To(Napi::Env env, const std::vector<T>& items) {
    auto array = Napi::Array::New(env, items.size());
    for (uint32_t i = 0; i < items.size(); ++i) array.Set(i, Convert<T>::To(env, items[i]));
    return array;
  }
};

// The out-parameters of a C function, or null where it failed.
using Ints = std::optional<std::vector<int>>;
