#include <algorithm>
#include <climits>
#include <cstdio>

#include "bridge/bind.h"
#include "library/cell_reader.h"
#include "process/live_screen.h"

namespace {

constexpr auto StoredColors = WithResults<extended_pair_content, int, 2>;

// The numbers after the terminal's own colours stand for decorations, and are kept from the facade.
bool IsHidden(int color) { return LiveMarkers() != nullptr && color >= LiveMarkers()->colors; }

const Decoration* DecorationOf(const Ints<2>& stored) {
  return stored && IsHidden((*stored)[0]) ? LiveMarkers()->DecorationOf((*stored)[0]) : nullptr;
}

Ints<2> PairContent(int pair) {
  Ints<2> colors = StoredColors(pair);
  if (const Decoration* decoration = DecorationOf(colors)) (*colors)[0] = decoration->foreground;
  return colors;
}

int PairUnderline(int pair) {
  const Decoration* decoration = DecorationOf(StoredColors(pair));
  return decoration != nullptr ? decoration->underline : -1;
}

Bytes PairAddress(int pair) {
  const Decoration* decoration = DecorationOf(StoredColors(pair));
  return Bytes(decoration != nullptr ? decoration->address : "");
}

// What follows a reset and the pair's colours, to show its decoration from any state.
Bytes DecorationBytes(int pair) {
  return Bytes(LiveMarkers() ? LiveMarkers()->BytesFor(DecorationOf(StoredColors(pair))) : "");
}

void UseColorMarkers(const Bytes& setaf, const Bytes& setab, int colors) {
  live_screen->markers.emplace(setaf, setab, colors);
}

Ints<3> ColorContent(int color) {
  return IsHidden(color) ? std::nullopt : WithResults<extended_color_content, int, 3>(color);
}

int InitColor(int color, int r, int g, int b) {
  return IsHidden(color) ? ERR : init_extended_color(color, r, g, b);
}

int FindPair(int fg, int bg) { return IsHidden(fg) ? ERR : find_pair(fg, bg); }

// ncurses keeps a search tree of pointers into its growing table of pairs. The tree falls out of
// order when an entry changes in place, and moving the table then leaves it dangling. So before a
// call that can lead to that, the table gets its full size. Doing so always would change the bytes
// sent for undefined pairs.
void GrowPairTable() { PairContent(COLOR_PAIRS); }

bool IsOlderThan(std::pair<int, int> version) {
  std::pair loaded = version;
  std::sscanf(curses_version(), "ncurses %d.%d", &loaded.first, &loaded.second);
  return loaded < version;
}

int StartColor() {
  const int result = start_color();
  // Older versions index the table with pairs that it has not grown to yet. In early 6.1 only
  // defining a pair grows it, even with a colour that is then refused, and it ends below SHRT_MAX.
  if (IsOlderThan({6, 3})) {
    // ncurses allows two more pairs for each colour, which for direct colour would be millions.
    const int last = COLOR_PAIRS + 2 * std::min(COLORS, 256);
    for (const int pair : {std::min(last, SHRT_MAX - 1), last})
      init_extended_pair(pair, INT_MAX, 0);
  }
  return result;
}

int InitPair(int pair, int fg, int bg) {
  if (IsHidden(fg) || IsHidden(bg)) return ERR;
  if (pair == 0 || (fg == 0 && bg == 0)) GrowPairTable();
  return init_extended_pair(pair, fg, bg);
}

// For a pair that is not on the screen. ncurses searches every cell for it, unless the whole screen
// is to be repainted.
int InitUnseenPair(int pair, int fg, int bg) {
  const bool repaints = is_cleared(curscr);
  clearok(curscr, true);
  const int result = InitPair(pair, fg, bg);
  clearok(curscr, repaints);
  return result;
}

int InitDecoratedPair(int pair, const Bytes& address, int underline, int fg, int bg,
                      bool is_unseen) {
  const bool repaints = is_cleared(curscr);
  if (is_unseen) clearok(curscr, true);
  // This checks the real colours, and has ncurses repaint what shows an earlier decoration.
  int result = InitPair(pair, fg, bg);
  if (result == OK)
    result = init_extended_pair(pair, LiveMarkers()->Decorate(pair, {fg, underline, address}), bg);
  clearok(curscr, repaints);
  return result;
}

// A byte for each pair, whose bits say where it is in use.
Bytes FindPairUses(const std::vector<WINDOW*>& windows) {
  enum : char { kOnScreen = 1, kInWindow = 2, kInPad = 4 };
  Bytes places(std::string(COLOR_PAIRS, 0));
  const auto note = [&places](const cchar_t& cell, char place) {
    const size_t pair = PairOf(cell);
    if (pair < places.size()) places[pair] |= place;
  };
  for (WINDOW* window : windows) {
    const bool is_image = window == curscr || window == newscr;
    cchar_t next{};
    wgetbkgrnd(window, &next);
    note(next, kInWindow);
    if (short pair = 0; !is_image && (wattr_get)(window, &next.attr, &pair, &next.ext_color) == OK)
      note(next, kInWindow);
    if (wgetparent(window) != nullptr) continue;
    const char place = is_image ? kOnScreen : is_pad(window) ? kInPad : kInWindow;
    CellReader rows(window);
    for (int y = 0; y < getmaxy(window); ++y) {
      for (const cchar_t& cell : rows.ReadRow(y)) note(cell, place);
    }
  }
  return places;
}

// The colours of text that is drawn with `pair`. Pair 0 stands for the background's.
Ints<2> TextColors(WINDOW* window, int pair) {
  cchar_t background{};
  wgetbkgrnd(window, &background);
  return PairContent(pair != 0 ? pair : PairOf(background));
}

int AllocPair(int fg, int bg) {
  GrowPairTable();
  return alloc_pair(fg, bg);
}

int FreePair(int pair) {
  GrowPairTable();
  return free_pair(pair);
}

int AssumeDefaultColors(int fg, int bg) {
  if (fg >= 0 || bg >= 0) GrowPairTable();
  return assume_default_colors(fg, bg);
}

// Unlike ncurses's own, this keeps the table.
void ResetColorPairs() {
  if (COLOR_PAIRS == 0) return;
  clearok(curscr, true);
  touchwin(stdscr);
  for (int pair = 1; pair < COLOR_PAIRS; ++pair) {
    if (StoredColors(pair) == std::array{0, 0}) continue;
    InitPair(pair, 0, 0);
    free_pair(pair);
  }
}

}  // namespace

const Bindings bindings = {
    Bind<PairContent>("extended_pair_content"),
    Bind<ColorContent>("extended_color_content"),
    Bind<TextColors>("textColors"),
    Bind<StartColor>("start_color"),
    Bind<ResetColorPairs>("reset_color_pairs"),
    Bind<AllocPair>("alloc_pair"),
    Bind<AssumeDefaultColors>("assume_default_colors"),
    Bind<can_change_color>("can_change_color"),
    Bind<FindPair>("find_pair"),
    Bind<FreePair>("free_pair"),
    Bind<has_colors>("has_colors"),
    Bind<InitColor>("init_extended_color"),
    Bind<InitPair>("init_extended_pair"),
    Bind<InitUnseenPair>("initUnseenPair"),
    Bind<InitDecoratedPair>("initDecoratedPair"),
    Bind<DecorationBytes>("decorationBytes"),
    Bind<PairUnderline>("pairUnderline"),
    Bind<PairAddress>("pairAddress"),
    Bind<UseColorMarkers>("useColorMarkers"),
    Bind<FindPairUses>("findPairUses"),
    Bind<term_attrs>("term_attrs"),
    Bind<termattrs>("termattrs"),
};
