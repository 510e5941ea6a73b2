#include "convert.h"

#include <algorithm>

namespace {

bool IsSurrogate(uint32_t unit, uint32_t first) { return unit >= first && unit < first + 0x400; }

constexpr uint32_t kHighSurrogates = 0xD800;
constexpr uint32_t kLowSurrogates = 0xDC00;

}  // namespace

Bytes Convert<Bytes>::From(Napi::Value value) {
  size_t length = 0;
  napi_env env = value.Env();
  NAPI_THROW_IF_FAILED(env, napi_get_value_string_latin1(env, value, nullptr, 0, &length));
  Bytes bytes(std::string(length, '\0'));
  napi_get_value_string_latin1(env, value, bytes.data(), length + 1, nullptr);
  return bytes;
}

Napi::Value Convert<Bytes>::To(Napi::Env env, const std::string& bytes) {
  napi_value value;
  NAPI_THROW_IF_FAILED(env, napi_create_string_latin1(env, bytes.data(), bytes.size(), &value));
  return Napi::Value(env, value);
}

std::wstring Convert<std::wstring>::From(Napi::Value value) {
  return FromUtf16(value.As<Napi::String>().Utf16Value());
}

std::wstring FromUtf16(std::u16string_view units) {
  std::wstring text;
  text.reserve(units.size());
  for (size_t i = 0; i < units.size(); ++i) {
    uint32_t code = units[i];
    if (IsSurrogate(code, kHighSurrogates) && i + 1 < units.size() &&
        IsSurrogate(units[i + 1], kLowSurrogates)) {
      code = 0x10000 + ((code - kHighSurrogates) << 10) + (units[++i] - kLowSurrogates);
    } else if (IsSurrogate(code, kHighSurrogates) || IsSurrogate(code, kLowSurrogates)) {
      code = 0xFFFD;
    }
    text.push_back(static_cast<wchar_t>(code));
  }
  return text;
}

Napi::Value Convert<std::wstring>::To(Napi::Env env, const std::wstring& text) {
  std::u16string units;
  for (const uint32_t code : text) {
    if (code < 0x10000) {
      units.push_back(static_cast<char16_t>(code));
    } else {
      units.push_back(static_cast<char16_t>(kHighSurrogates + ((code - 0x10000) >> 10)));
      units.push_back(static_cast<char16_t>(kLowSurrogates + (code & 0x3FF)));
    }
  }
  return Napi::String::New(env, units);
}

cchar_t Convert<cchar_t>::From(Napi::Value value) {
  const auto object = value.As<Napi::Object>();
  return MakeCell(Convert<std::wstring>::From(object.Get("text")),
                  Convert<attr_t>::From(object.Get("attrs")),
                  Convert<int>::From(object.Get("pair")));
}

Napi::Value Convert<cchar_t>::To(Napi::Env env, const cchar_t& cell) {
  const wchar_t* end = std::find(cell.chars, cell.chars + CCHARW_MAX, L'\0');
  auto object = Napi::Object::New(env);
  object.Set("text", Convert<std::wstring>::To(env, std::wstring(cell.chars, end)));
  object.Set("attrs", Convert<attr_t>::To(env, cell.attr & A_ATTRIBUTES & ~A_COLOR));
  object.Set("pair", cell.ext_color != 0 ? cell.ext_color : PAIR_NUMBER(cell.attr));
  return object;
}
