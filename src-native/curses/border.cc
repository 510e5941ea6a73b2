// Lines, borders and backgrounds: the calls that store a character in a cell as it is.
#include <wchar.h>

#include "bridge/bind.h"
#include "guards/immedok.h"
#include "library/cursor.h"

namespace {

// These calls write one column for each character, which a wide or zero-width one would not fill.
std::optional<cchar_t> Narrowed(const cchar_t* cell) {
  if (cell == nullptr) return std::nullopt;
  if (cell->chars[0] == 0 || wcwidth(cell->chars[0]) == 1) return *cell;
  return MakeCell(L"?", cell->attr, cell->ext_color);
}

chtype Narrowed(chtype ch) { return ReplaceControl(ch); }

const cchar_t* Pass(const std::optional<cchar_t>& cell) { return cell ? &*cell : nullptr; }
chtype Pass(chtype ch) { return ch; }

// With no length, ncurses records a change that ends before the row starts.
template <auto Draw, typename Character>
int Line(WINDOW* window, Character character, int length) {
  return length > 0 ? Draws<Draw>(window, Pass(Narrowed(character)), length) : OK;
}

template <auto Draw, typename Character>
int Border(WINDOW* window, Character ls, Character rs, Character ts, Character bs, Character tl,
           Character tr, Character bl, Character br) {
  return Draws<Draw>(window, Pass(Narrowed(ls)), Pass(Narrowed(rs)), Pass(Narrowed(ts)),
                     Pass(Narrowed(bs)), Pass(Narrowed(tl)), Pass(Narrowed(tr)), Pass(Narrowed(bl)),
                     Pass(Narrowed(br)));
}

bool HasHighPair(WINDOW* window) {
  attr_t attrs = 0;
  short short_pair = 0;
  int pair = 0;
  cchar_t background{};
  wattr_get(window, &attrs, &short_pair, &pair);
  wgetbkgrnd(window, &background);
  return (pair != 0 ? pair : PairOf(background)) > PAIR_NUMBER(A_COLOR);
}

// wborder keeps its characters in masks, where a higher pair would become 255.
int BorderInAnyPair(WINDOW* window, const std::array<chtype, 8>& given) {
  const auto& [ls, rs, ts, bs, tl, tr, bl, br] = given;
  if (!HasHighPair(window)) return wborder(window, ls, rs, ts, bs, tl, tr, bl, br);
  const chtype defaults[] = {ACS_VLINE,    ACS_VLINE,    ACS_HLINE,    ACS_HLINE,
                             ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER};
  cchar_t cells[8];
  for (size_t index = 0; index < given.size(); ++index) {
    const chtype ch = given[index] != 0 ? given[index] : defaults[index];
    const wchar_t code = ch & A_CHARTEXT;
    cells[index] = MakeCell({code}, ch & A_ATTRIBUTES, PAIR_NUMBER(ch));
  }
  return wborder_set(window, cells, cells + 1, cells + 2, cells + 3, cells + 4, cells + 5,
                     cells + 6, cells + 7);
}

// ncurses looks at the second column of each row. In one column, the right side is what shows.
int BorderOfAnyWidth(WINDOW* window, chtype ls, chtype rs, chtype ts, chtype bs, chtype tl,
                     chtype tr, chtype bl, chtype br) {
  if (getmaxx(window) > 1) return BorderInAnyPair(window, {ls, rs, ts, bs, tl, tr, bl, br});
  const ImmedokGuard once(window, true);
  const SavedCursor cursor(window);
  mvwvline(window, 0, 0, rs, getmaxy(window));
  mvwvline(window, 0, 0, tr ? tr : ACS_URCORNER, 1);
  return mvwvline(window, getmaxy(window) - 1, 0, br ? br : ACS_LRCORNER, 1);
}

template <auto Set, typename Character>
int Background(WINDOW* window, Character character) {
  return Set(window, Pass(Narrowed(character)));
}

template <auto Set, typename Character>
int FutureBackground(WINDOW* window, Character character) {
  Set(window, Pass(Narrowed(character)));
  return OK;
}

cchar_t GetBackground(WINDOW* window) {
  cchar_t cell{};
  wgetbkgrnd(window, &cell);
  return cell;
}

}  // namespace

const Bindings bindings = {
    Bind<Line<whline, chtype>>("whline"),
    Bind<Line<wvline, chtype>>("wvline"),
    Bind<Line<whline_set, const cchar_t*>>("whline_set"),
    Bind<Line<wvline_set, const cchar_t*>>("wvline_set"),
    Bind<Border<BorderOfAnyWidth, chtype>>("wborder"),
    Bind<Border<wborder_set, const cchar_t*>>("wborder_set"),
    Bind<Background<Draws<wbkgd>, chtype>>("wbkgd"),
    Bind<Background<Draws<wbkgrnd>, const cchar_t*>>("wbkgrnd"),
    Bind<FutureBackground<wbkgdset, chtype>>("wbkgdset"),
    Bind<FutureBackground<wbkgrndset, const cchar_t*>>("wbkgrndset"),
    Bind<GetBackground>("wgetbkgrnd"),
    Bind<getbkgd>("getbkgd"),
};
