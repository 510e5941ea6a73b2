// Characters: the locale, widths, and the rule that a control character is shown, never sent.
#pragma once

#include <algorithm>
#include <string>

#include "library/curses_api.h"

// Sets LC_CTYPE once for the process. True if its encoding is UTF-8.
bool UseLocale();

inline bool IsC1(uint32_t code) { return code >= 0x80 && code < 0xA0; }
inline bool IsControl(uint32_t code) { return code < 0x20 || code == 0x7F || IsC1(code); }

inline bool IsSurrogate(uint32_t code) { return (code & ~0x7FFu) == 0xD800; }

// Tab, newline, return and backspace.
inline bool MovesCursor(uint32_t code) {
  return code == '\t' || code == '\n' || code == '\r' || code == '\b';
}

// `text` with control characters as unctrl prints them. With `keep_motion`, those that move the
// cursor stay.
std::wstring WithCaretNotation(const std::wstring& text, bool keep_motion);

// `text` with U+FFFD for each code point that the locale does not know.
std::wstring ReplaceUnassigned(std::wstring text);

// A cell cannot hold the two characters of caret notation, so these put '?' in its place.
inline cchar_t ReplaceControl(cchar_t cell) {
  if (cell.chars[0] != 0 && IsControl(cell.chars[0])) cell.chars[0] = L'?';
  return cell;
}
inline chtype ReplaceControl(chtype ch) {
  return IsControl(ch & A_CHARTEXT) && (ch & A_CHARTEXT) != 0 ? (ch & A_ATTRIBUTES) | '?' : ch;
}

// A cell has its pair twice: whole, and as much of it as fits the mask.
inline attr_t PackedPair(int pair) { return std::min(pair, 0xFF) << 8; }
inline int PairIn(attr_t attrs) { return (attrs & A_COLOR) >> 8; }
inline int PairOf(const cchar_t& cell) {
  return cell.ext_color != 0 ? cell.ext_color : PairIn(cell.attr);
}

// As setcchar would, but that drops the rendition of an empty string.
inline cchar_t EmptyCell(attr_t attrs, int pair) {
  return {(attrs & ~A_COLOR) | PackedPair(pair), {}, pair};
}

cchar_t MakeCell(const std::wstring& text, attr_t attrs, int pair);

// In the locale's encoding, with '?' for what it cannot hold.
std::string ToMultibyte(const std::wstring& text);
std::wstring FromMultibyte(const std::string& bytes);

// The length of the character that `bytes` starts with: -1 if invalid, or kIncomplete.
int CharacterLength(const std::string& bytes);
constexpr int kIncomplete = -2;
