#include <wchar.h>

#include <algorithm>

#include "bridge/bind.h"
#include "curses/add.h"
#include "guards/halves.h"
#include "guards/immedok.h"

namespace {

bool IsWide(wchar_t code) { return wcwidth(code) > 1; }

// Inserting a wide character, ncurses reads before the first column and writes past the last.
int InsertPrintable(WINDOW* window, const cchar_t* cell) {
  if (wcwidth(cell->chars[0]) < 0) {
    // An unassigned code point would be cut to a byte, with the rest taken for attributes.
    winsch(window, ' ');
    return wadd_wchnstr(window, cell, 1);
  }
  if (!IsWide(cell->chars[0])) return wins_wch(window, cell);
  if (getcurx(window) + 2 > getmaxx(window)) return ERR;
  if (getcurx(window) > 0) return wins_wch(window, cell);
  wins_nwstr(window, L"  ", 2);
  return wadd_wchnstr(window, cell, 1);
}

// Does what ncurses does for a newline, where a full row has nothing after the cursor to clear.
// Returns false if the row is full and the cursor cannot leave it.
bool NewLine(WINDOW* window, bool immediate, bool row_is_full) {
  int top = 0, bottom = 0;
  wgetscrreg(window, &top, &bottom);
  const int y = getcury(window);
  const bool scrolls = is_scrollok(window) && y == bottom;
  // Under immedok, ncurses refreshes after each of these two steps.
  immedok(window, immediate);
  if (!row_is_full) wclrtoeol(window);
  if (scrolls) wscrl(window, 1);
  immedok(window, false);
  if (scrolls) return wmove(window, y, 0) == OK;
  if (row_is_full) return y != bottom && wmove(window, y + 1, 0) == OK;
  waddch(window, '\n');
  return true;
}

// One character at a time, so that each wide one meets the check above.
int InsertEach(WINDOW* window, const std::wstring& text, attr_t attrs, int pair) {
  const bool immediate = is_immedok(window);
  const ImmedokGuard once(window, true);
  const SavedCursor cursor(window);
  bool row_is_full = false;
  for (const wchar_t code : text) {
    if (MovesCursor(code) && code != L'\t') {
      if (code != L'\n') {
        waddch(window, code);
      } else if (!NewLine(window, immediate, row_is_full)) {
        break;
      }
      row_is_full = false;
      continue;
    }
    const cchar_t cell = MakeCell({code == L'\t' ? L' ' : code}, attrs, pair);
    for (int n = code == L'\t' ? TABSIZE - getcurx(window) % TABSIZE : 1; n > 0; --n) {
      row_is_full = row_is_full || InsertPrintable(window, &cell) == ERR ||
                    wmove(window, getcury(window), getcurx(window) + (IsWide(code) ? 2 : 1)) == ERR;
    }
  }
  return OK;
}

int InsertText(WINDOW* window, const std::wstring& text) {
  const std::wstring drawable = Drawable(window, text);
  // Past ASCII, ncurses reads on from each character as if it were a string.
  if (std::all_of(drawable.begin(), drawable.end(), [](wchar_t code) { return code < 0x80; })) {
    return wins_nwstr(window, drawable.c_str(), -1);
  }
  return InsertEach(window, drawable, A_NORMAL, 0);
}

int InsertCell(WINDOW* window, cchar_t cell) {
  if (!IsControl(cell.chars[0])) return InsertPrintable(window, &cell);
  // As in C, the caret notation has no rendition of its own.
  return InsertEach(window, Drawable(window, {cell.chars[0]}), A_NORMAL, 0);
}

int InsertChar(WINDOW* window, chtype ch) {
  const wchar_t code = ch & A_CHARTEXT;
  // In the alternate set, ncurses stores any byte as it is.
  const bool is_safe = ch & A_ALTCHARSET ? !IsControl(code) : code < 0x80 && ch != '\t';
  if (is_safe) return winsch(window, ch);
  const std::wstring text = ch & A_ALTCHARSET ? std::wstring{code} : AssembleCharacter(window, ch);
  if (text.size() == 1 && !IsControl(text[0])) {
    return InsertCell(window, MakeCell(text, ch & A_ATTRIBUTES, PAIR_NUMBER(ch)));
  }
  return text.empty()
             ? OK
             : InsertEach(window, Drawable(window, text), ch & A_ATTRIBUTES, PAIR_NUMBER(ch));
}

int DeleteChar(WINDOW* window) {
  const ImmedokGuard once(window, true);
  const int result = wdelch(window);
  if (getcurx(window) == 0) RepairLeftEdge(window, getcury(window), 1);
  return result;
}

template <auto Erase>
int EraseWithinRows(WINDOW* window) {
  RepairBeforeErase(window);
  return Erase(window);
}

}  // namespace

const Bindings bindings = {
    Bind<Draws<InsertChar>>("winsch"),
    Bind<Draws<InsertCell>>("wins_wch"),
    Bind<Draws<InsertText>>("wins_wstr"),
    Bind<DeleteChar>("wdelch"),
    Bind<Draws<winsdelln>>("winsdelln"),
    Bind<Draws<wscrl>>("wscrl"),
    Bind<Draws<EraseWithinRows<werase>>>("werase"),
    Bind<Draws<EraseWithinRows<wclear>>>("wclear"),
    Bind<Draws<wclrtobot>>("wclrtobot"),
    Bind<Draws<wclrtoeol>>("wclrtoeol"),
};
