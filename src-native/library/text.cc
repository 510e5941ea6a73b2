#include "library/text.h"

#include <langinfo.h>
#include <wchar.h>

#include <climits>
#include <clocale>
#include <cstring>

namespace {

bool ChooseLocale() {
  const char* name = std::setlocale(LC_CTYPE, "");
  if (name == nullptr || std::strcmp(name, "C") == 0 || std::strcmp(name, "POSIX") == 0) {
    for (const char* fallback : {"C.UTF-8", "UTF-8", "en_US.UTF-8"}) {
      if (std::setlocale(LC_CTYPE, fallback) != nullptr) break;
    }
  }
  return std::strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

}  // namespace

bool UseLocale() {
  static const bool is_utf8 = ChooseLocale();
  return is_utf8;
}

int CharacterLength(const std::string& bytes) {
  mbstate_t state{};
  wchar_t code = 0;
  const auto length = static_cast<int>(mbrtowc(&code, bytes.data(), bytes.size(), &state));
  // glibc decodes five- and six-byte forms that are past the end of Unicode.
  return static_cast<uint32_t>(code) > 0x10FFFF ? -1 : length;
}

std::wstring WithCaretNotation(const std::wstring& text, bool keep_motion) {
  std::wstring visible;
  visible.reserve(text.size());
  for (const wchar_t code : text) {
    if (!IsControl(code) || (keep_motion && MovesCursor(code))) {
      visible.push_back(code);
    } else {
      visible.push_back(IsC1(code) ? L'~' : L'^');
      visible.push_back((code & 0x7F) ^ 0x40);
    }
  }
  return visible;
}

std::wstring ReplaceUnassigned(std::wstring text) {
  for (wchar_t& code : text) {
    if (wcwidth(code) < 0) code = UseLocale() ? 0xFFFD : L'?';
  }
  return text;
}

cchar_t MakeCell(const std::wstring& text, attr_t attrs, int pair) {
  cchar_t cell = EmptyCell(attrs, pair);
  text.copy(cell.chars, CCHARW_MAX);
  return cell;
}

std::string ToMultibyte(const std::wstring& text) {
  std::string bytes;
  bytes.reserve(text.size());
  mbstate_t state{};
  for (const wchar_t code : text) {
    char encoded[MB_LEN_MAX];
    if (code < 0x80) {
      bytes.push_back(static_cast<char>(code));
    } else if (const size_t length = wcrtomb(encoded, code, &state); length <= MB_LEN_MAX) {
      bytes.append(encoded, length);
    } else {
      bytes.push_back('?');
    }
  }
  return bytes;
}

std::wstring FromMultibyte(const std::string& bytes) {
  std::wstring text;
  for (size_t at = 0; at < bytes.size();) {
    mbstate_t state{};
    wchar_t code = 0;
    const size_t length = mbrtowc(&code, &bytes[at], bytes.size() - at, &state);
    const bool valid = length <= MB_LEN_MAX && code <= 0x10FFFF;
    text.push_back(valid ? code : 0xFFFD);
    at += valid && length > 0 ? length : 1;
  }
  return text;
}
