#include "fast_paths/store.h"

#include <wchar.h>

#include "bridge/bind.h"
#include "curses/add.h"
#include "guards/marks.h"

namespace {

bool IsPrintableAscii(uint32_t code) { return code >= ' ' && code < 0x7F; }

// 0 for what the core's function must draw.
int ColumnsOf(wchar_t code) {
  // A surrogate is no character, though musl reports a width for it.
  if (IsSurrogate(code)) return 0;
  const int columns = wcwidth(code);
  // Where the locale has box drawing wide, ncurses still uses one column for it.
  return columns == 1 || (columns == 2 && code >= 0x2E80) ? columns : 0;
}

// Stores characters from the cursor on, in a window that allows it.
class RowWriter {
 public:
  // The characters' own rendition is merged with the window's and the background's, as in waddch.
  [[gnu::always_inline]] RowWriter(WINDOW* window, attr_t attrs, int pair)
      : window_(window), row_(FieldsOf(window).rows[HeadOf(window).cursor_y]) {
    const WindowFields& fields = FieldsOf(window);
    x_ = fields.head.cursor_x;
    last_x_ = fields.head.last_x;
    pair_ = pair != 0 ? pair : PairIn(attrs);
    if (pair_ == 0) pair_ = fields.pair != 0 ? fields.pair : PairIn(fields.attrs);
    if (pair_ == 0) pair_ = PairOf(fields.background);
    attrs_ = ((attrs | fields.attrs | fields.background.attr) & A_ATTRIBUTES & ~A_COLOR) |
             PackedPair(pair_);
  }

  // The cursor is advanced in the window's head, since wmove changes flags that waddch leaves
  // alone.
  [[gnu::always_inline]] ~RowWriter() {
    const short start = std::exchange(HeadOf(window_).cursor_x, x_);
    if (start == x_) return;
    row_.NoteChange(start, x_ - 1);
    NoteDrawn(window_, OK);
  }

  // False if the core's function must draw it.
  [[gnu::always_inline]] bool Add(wchar_t code) {
    return Store(code, IsPrintableAscii(code) ? 1 : ColumnsOf(code));
  }

  [[gnu::always_inline]] bool Store(wchar_t code, int columns) {
    if (columns == 0 || x_ + columns > last_x_) return false;
    cchar_t* cells = row_.cells + x_;
    if (columns == 1) {
      cells[0] = {attrs_, {code}, pair_};
    } else {
      if (IsRightHalf(cells[0]) || (!IsLeftHalf(cells[0]) && IsRightHalf(cells[1]))) return false;
      cells[0] = {attrs_ | kLeftHalf, {code}, pair_};
      cells[1] = {attrs_ | kRightHalf, {code}, pair_};
    }
    x_ += columns;
    return true;
  }

 private:
  WINDOW* window_;
  Row& row_;
  short x_, last_x_;
  attr_t attrs_;
  int pair_;
};

// Stores the start of `text`, and returns the number of code units that it took.
size_t StoreStart(WINDOW* window, std::u16string_view text) {
  RowWriter row(window, A_NORMAL, 0);
  size_t stored = 0;
  while (stored < text.size() && row.Add(text[stored])) ++stored;
  return stored;
}

// `Add` is the core's function, which draws the characters that cannot be stored.
template <auto Add>
int StoreText(WINDOW* window, std::u16string_view text) {
  do {
    if (!AllowsStores(window)) return Add(window, FromUtf16(text));
    text.remove_prefix(StoreStart(window, text));
    if (text.empty()) break;
    const bool starts_pair =
        (text[0] & 0xFC00) == 0xD800 && text.size() > 1 && (text[1] & 0xFC00) == 0xDC00;
    const size_t units = starts_pair ? 2 : 1;
    if (Add(window, FromUtf16(text.substr(0, units))) == ERR) return ERR;
    text.remove_prefix(units);
  } while (!text.empty());
  return OK;
}

}  // namespace

void StoreCharacter(WINDOW* window, wchar_t code, attr_t attrs, int pair) {
  if (AllowsStores(window)) RowWriter(window, attrs, pair).Store(code, 1);
}

const Bindings bindings = {
    Bind<CheckWindowLayout>("checkWindowLayout"),
    Bind<StoreText<AddText>>("storeText"),
    Bind<StoreText<AddWideText>>("storeWideText"),
};
