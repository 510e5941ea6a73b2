#include "curses/add_runs.h"

#include <wchar.h>

#include "bridge/convert.h"
#include "curses/add.h"
#include "guards/marks.h"
#include "library/private_layout.h"

namespace {

// The cursor is advanced in the window's head, since wmove changes flags that waddch leaves alone.
bool enabled = false;

constexpr size_t kMaxFastText = 1024;

bool IsPrintableAscii(uint32_t code) { return code >= ' ' && code < 0x7F; }

// What waddch merges into a plain character.
struct Rendition {
  attr_t attrs;
  int pair;
};

[[gnu::always_inline]] inline std::optional<Rendition> RenditionIfPlain(WINDOW* window) {
  const WindowFields& fields = FieldsOf(window);
  if (!enabled || fields.immediate || fields.synced) return std::nullopt;
  const cchar_t& background = fields.background;
  if (background.chars[0] != L' ' || background.chars[1] != 0) return std::nullopt;
  const attr_t attrs = fields.attrs;
  int pair = fields.pair;
  if (pair == 0) pair = (attrs & A_COLOR) >> 8;
  if (pair == 0) pair = background.ext_color;
  if (pair == 0) pair = (background.attr & A_COLOR) >> 8;
  return Rendition{(attrs | background.attr) & A_ATTRIBUTES & ~A_COLOR, pair};
}

void Advance(WINDOW* window, int columns) {
  HeadOf(window).cursor_x += columns;
  NoteDrawn(window, OK);
}

chtype StyleOf(Rendition rendition) { return rendition.attrs | (rendition.pair & 0xFF) << 8; }

// Stores chtypes in this style. A pair that they cannot hold is put on afterwards.
[[gnu::always_inline]] inline void Store(WINDOW* window, const chtype* run, int length,
                                         Rendition rendition) {
  waddchnstr(window, run, length);
  if (const int pair = rendition.pair; pair > 0xFF)
    wchgat(window, length, rendition.attrs, 0, &pair);
  Advance(window, length);
}

// The number of units drawn, here and below.
size_t CopyAscii(WINDOW* window, std::u16string_view text, Rendition rendition) {
  WindowHead& head = HeadOf(window);
  const size_t limit = std::min<size_t>(text.size(), head.last_x - head.cursor_x);
  const chtype style = StyleOf(rendition);
  chtype run[kMaxFastText];
  size_t length = 0;
  for (; length < limit && IsPrintableAscii(text[length]); ++length)
    run[length] = text[length] | style;
  if (length > 0) Store(window, run, static_cast<int>(length), rendition);
  return length;
}

bool CutsWideCharacter(WINDOW* window, short x) {
  const short cursor_x = std::exchange(HeadOf(window).cursor_x, x);
  cchar_t cell;
  win_wch(window, &cell);
  HeadOf(window).cursor_x = cursor_x;
  return IsRightHalf(cell);
}

size_t CopyCells(WINDOW* window, std::u16string_view text) {
  WindowHead& head = HeadOf(window);
  cchar_t run[kMaxFastText];
  size_t length = 0;
  short end = head.cursor_x;
  for (; length < text.size(); ++length) {
    const wchar_t code = text[length];
    // A surrogate is no character, though musl gives it a width.
    if ((code & 0xF800) == 0xD800) break;
    const int width = IsPrintableAscii(code) ? 1 : wcwidth(code);
    if (width < 1 || end + width > head.last_x) break;
    run[length] = {};
    run[length].chars[0] = code;
    end += width;
  }
  if (length == 0 || CutsWideCharacter(window, head.cursor_x) || CutsWideCharacter(window, end))
    return 0;
  wadd_wchnstr(window, run, static_cast<int>(length));
  Advance(window, end - head.cursor_x);
  return length;
}

}  // namespace

void CheckWindowLayout() {
  CheckHalves();
  enabled = FieldsAreAsKnown() && halves_are_as_known;
}

int AddCharQuickly(WINDOW* window, chtype ch) {
  if (!IsPrintableAscii(ch & A_CHARTEXT)) return AddChar(window, ch);
  std::optional<Rendition> rendition = RenditionIfPlain(window);
  if (!rendition || HeadOf(window).cursor_x >= HeadOf(window).last_x) return AddChar(window, ch);
  rendition->attrs |= ch & A_ATTRIBUTES & ~A_COLOR;
  if ((ch & A_COLOR) != 0) rendition->pair = (ch & A_COLOR) >> 8;
  ch |= StyleOf(*rendition);
  Store(window, &ch, 1, *rendition);
  return OK;
}

int AddTextQuickly(WINDOW* window, std::u16string_view text, OrdinaryAdd add) {
  const std::optional<Rendition> rendition = RenditionIfPlain(window);
  if (!rendition || text.size() > kMaxFastText) return add(window, FromUtf16(text));
  while (!text.empty()) {
    size_t drawn = CopyAscii(window, text, *rendition);
    if (drawn == 0) drawn = CopyCells(window, text);
    if (drawn == 0) {
      const bool starts_pair =
          (text[0] & 0xFC00) == 0xD800 && text.size() > 1 && (text[1] & 0xFC00) == 0xDC00;
      drawn = starts_pair ? 2 : 1;
      if (add(window, FromUtf16(text.substr(0, drawn))) == ERR) return ERR;
    }
    text.remove_prefix(drawn);
  }
  return OK;
}
