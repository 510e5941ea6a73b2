#include "bridge/convert.h"

namespace {

bool IsHalf(uint32_t unit, uint32_t first) { return unit >= first && unit < first + 0x400; }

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

Napi::Value Convert<Bytes>::To(Napi::Env env, std::string_view bytes) {
  napi_value value;
  NAPI_THROW_IF_FAILED(env, napi_create_string_latin1(env, bytes.data(), bytes.size(), &value));
  return Napi::Value(env, value);
}

Convert<std::u16string_view>::Argument::Argument(Napi::Value value) {
  size_t length = 0;
  napi_env env = value.Env();
  NAPI_THROW_IF_FAILED_VOID(
      env, napi_get_value_string_utf16(env, value, short_text_, std::size(short_text_), &length));
  text_ = {short_text_, length};
  if (length + 1 == std::size(short_text_))
    text_ = long_text_ = value.As<Napi::String>().Utf16Value();
}

std::wstring Convert<std::wstring>::From(Napi::Value value) {
  return FromUtf16(Convert<std::u16string_view>::From(value));
}

std::vector<std::wstring> Convert<std::vector<std::wstring>>::From(Napi::Value value) {
  const auto array = value.As<Napi::Array>();
  std::vector<std::wstring> texts(array.Length());
  for (uint32_t i = 0; i < texts.size(); ++i) texts[i] = Convert<std::wstring>::From(array.Get(i));
  return texts;
}

std::wstring FromUtf16(std::u16string_view units) {
  std::wstring text;
  text.reserve(units.size());
  for (size_t i = 0; i < units.size(); ++i) {
    uint32_t code = units[i];
    if (IsHalf(code, kHighSurrogates) && i + 1 < units.size() &&
        IsHalf(units[i + 1], kLowSurrogates)) {
      code = 0x10000 + ((code - kHighSurrogates) << 10) + (units[++i] - kLowSurrogates);
    }
    text.push_back(ToScalarValue(code));
  }
  return text;
}

Napi::Value Convert<std::wstring>::To(Napi::Env env, const std::wstring& text) {
  std::u16string units(2 * text.size(), u'\0');
  char16_t* end = units.data();
  for (const uint32_t code : text) {
    if (code < 0x10000) {
      *end++ = static_cast<char16_t>(code);
    } else {
      *end++ = static_cast<char16_t>(kHighSurrogates + ((code - 0x10000) >> 10));
      *end++ = static_cast<char16_t>(kLowSurrogates + (code & 0x3FF));
    }
  }
  return Napi::String::New(env, units.data(), end - units.data());
}
