#include "curses/add.h"

#include <algorithm>
#include <climits>
#include <tuple>

#include "bridge/bind.h"
#include "guards/immedok.h"
#include "guards/marks.h"
#include "guards/tabs.h"

namespace {

// ncurses computes the next tab stop in a short.
bool TabOverflows(WINDOW* window) { return getmaxx(window) + EnsureTabSize() > SHRT_MAX; }

// Below the scrolling region, the wide calls move the cursor past the last row. So the region is
// removed for such a call. This changes nothing else, as the cursor cannot enter it from below.
template <auto Add>
int WithinRows(WINDOW* window, const cchar_t* cell) {
  int top = 0, bottom = 0;
  wgetscrreg(window, &top, &bottom);
  if (getcury(window) <= bottom) return Add(window, cell);
  const bool scrolls = is_scrollok(window);
  wsetscrreg(window, 0, getmaxy(window) - 1);
  scrollok(window, false);
  const int result = Add(window, cell);
  scrollok(window, scrolls);
  wsetscrreg(window, top, bottom);
  return result;
}

int AddPrintable(WINDOW* window, const cchar_t& cell) {
  if (IsMark(cell.chars[0])) return JoinMarks(window, cell);
  return NoteDrawn(window, Draws<WithinRows<wadd_wch>>(window, &cell));
}

// The narrow calls decode the background character as if it were a byte of the text.
bool HasAsciiBackground(WINDOW* window) {
  cchar_t background;
  wgetbkgrnd(window, &background);
  return background.chars[0] < 0x80;
}

bool NeedsWideCall(WINDOW* window, chtype ch) {
  const chtype code = ch & A_CHARTEXT;
  const bool blank = code == ' ' || code == '\t';
  // With A_ALTCHARSET, ncurses stores a control character as it is and some terminals are sent it.
  return code >= 0x80 || (IsControl(code) && (ch & A_ALTCHARSET)) ||
         (blank && (TabOverflows(window) || !HasAsciiBackground(window)));
}

int RefreshIfDrawn(WINDOW* window, int result) {
  if (result == OK) Refresh(window);
  return result;
}

int EchoChar(WINDOW* window, chtype ch) {
  if (NeedsWideCall(window, ch) || NeedsOwnRefresh(window))
    return RefreshIfDrawn(window, AddChar(window, ch));
  return NoteDrawn(window, Draws<wechochar>(window, ch));
}

int EchoCell(WINDOW* window, cchar_t cell) {
  if (IsControl(cell.chars[0]) || IsMark(cell.chars[0]) || NeedsOwnRefresh(window))
    return RefreshIfDrawn(window, AddCell(window, cell));
  return NoteDrawn(window, Draws<WithinRows<wecho_wchar>>(window, &cell));
}

int AddChars(WINDOW* window, std::vector<chtype> chars, int count) {
  for (chtype& ch : chars) ch = ReplaceControl(ch);
  chars.push_back(0);
  return Draws<waddchnstr>(window, chars.data(), count);
}

int AddCells(WINDOW* window, std::vector<cchar_t> cells, int count) {
  for (cchar_t& cell : cells) cell = ReplaceControl(cell);
  cells.emplace_back();
  return Draws<wadd_wchnstr>(window, cells.data(), count);
}

// The start of a character that is arriving byte by byte. It is dropped if the cursor has moved.
std::string& UnfinishedBytes(WINDOW* window) {
  static std::string bytes;
  static std::tuple<WINDOW*, int, int> started_at;
  const auto here = std::make_tuple(window, getcury(window), getcurx(window));
  if (std::exchange(started_at, here) != here) bytes.clear();
  return bytes;
}

// Takes the byte only if it is the last one of a character, and returns that character.
std::wstring FinishCharacter(WINDOW* window, chtype ch) {
  const bool is_last = CharacterLength(UnfinishedBytes(window) + static_cast<char>(ch)) > 0;
  return is_last ? AssembleCharacter(window, ch) : L"";
}

}  // namespace

std::wstring Drawable(WINDOW* window, const std::wstring& text) {
  std::wstring drawable = WithCaretNotation(text, true);
  if (TabOverflows(window)) std::replace(drawable.begin(), drawable.end(), L'\t', L' ');
  return drawable;
}

std::wstring AssembleCharacter(WINDOW* window, chtype ch) {
  std::string& bytes = UnfinishedBytes(window);
  const wchar_t code = ch & A_CHARTEXT;
  if (code < 0x80) {
    bytes.clear();
    return {code};
  }
  bytes.push_back(static_cast<char>(code));
  const int length = CharacterLength(bytes);
  if (length == kIncomplete) return {};
  const std::string whole = std::exchange(bytes, {});
  return FromMultibyte(length > 0 ? whole : unctrl(code));
}

int AddChar(WINDOW* window, chtype ch) {
  if (!NeedsWideCall(window, ch)) return NoteDrawn(window, Draws<waddch>(window, ch));
  for (const wchar_t part : AssembleCharacter(window, ch)) {
    if (AddCell(window, MakeCell({part}, ch & A_ATTRIBUTES, PAIR_NUMBER(ch))) == ERR) return ERR;
  }
  return OK;
}

int AddCell(WINDOW* window, cchar_t cell) {
  if (!IsControl(cell.chars[0])) return AddPrintable(window, cell);
  for (const wchar_t code : Drawable(window, {cell.chars[0]})) {
    const cchar_t part = MakeCell({code}, cell.attr & ~A_ALTCHARSET, cell.ext_color);
    if (AddPrintable(window, part) == ERR) return ERR;
  }
  return OK;
}

int AddWideText(WINDOW* window, const std::wstring& text) {
  int result = OK;
  for (const wchar_t code : Drawable(window, text)) {
    cchar_t cell{};
    cell.chars[0] = code;
    if ((result = AddPrintable(window, cell)) == ERR) break;
  }
  // C's waddwstr applies immedok and syncok even if it fails or has no text. So does this call.
  if (result == ERR || text.empty()) Draws<waddwstr>(window, L"");
  return result;
}

// Calls ncurses's waddstr, so that the result is C's. That function mishandles combining marks and
// a background past ASCII, so those go to AddWideText.
int AddText(WINDOW* window, const std::wstring& text) {
  if (!HasAsciiBackground(window)) return AddWideText(window, text);
  const std::wstring drawable = Drawable(window, text);
  auto from = drawable.begin();
  do {
    if (from != drawable.end() && IsMark(*from)) {
      AddWideText(window, {*from++});
      continue;
    }
    // Under immedok each piece would have a refresh of its own.
    const auto to =
        is_immedok(window) ? drawable.end() : std::find_if(from, drawable.end(), IsMark);
    const int result = Draws<waddstr>(window, ToMultibyte({from, to}).c_str());
    if (from != to && NoteDrawn(window, result) == ERR) return ERR;
    from = to;
  } while (from != drawable.end());
  return OK;
}

const Bindings bindings = {
    Bind<AddChar>("waddch"),
    Bind<AddCell>("wadd_wch"),
    Bind<AddText>("waddstr"),
    Bind<AddWideText>("waddwstr"),
    Bind<FinishCharacter>("finishCharacter"),
    Bind<AddChars>("waddchnstr"),
    Bind<AddCells>("wadd_wchnstr"),
    Bind<EchoChar>("wechochar"),
    Bind<EchoCell>("wecho_wchar"),
};
