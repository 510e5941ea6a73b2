#include "curses/resize.h"

#include <algorithm>

#include "bridge/bind.h"
#include "process/update.h"

namespace {

constexpr int kCellsOfAnyTerminal = 1 << 22;

// Surrounds a resize. A subwindow that it narrows would keep changed columns that it now lacks.
class ResizeGuard {
 public:
  ResizeGuard() {
    if (before_resize != nullptr) before_resize();
    for (WINDOW* window : handles::Windows()) {
      if (wgetparent(window) != nullptr) widths_.emplace_back(window, getmaxx(window));
    }
  }
  ~ResizeGuard() {
    for (const auto& [window, width] : widths_) {
      for (int y = 0; y < getmaxy(window) && getmaxx(window) < width; ++y) {
        if (is_linetouched(window, y)) wtouchln(window, y, 1, 1);
      }
    }
  }

 private:
  std::vector<std::pair<WINDOW*, int>> widths_;
};

int ResizeWindow(WINDOW* window, int rows, int cols) {
  const ResizeGuard safe;
  return wresize(window, rows, cols);
}

template <auto Resize>
int ResizeScreen(int rows, int cols) {
  const int old_rows = getmaxy(curscr);
  const int old_cols = getmaxx(curscr);
  cols = std::max(cols, FewestColumns());
  const ResizeGuard safe;
  // ncurses grows one way before it shrinks the other, which from tall to wide takes gigabytes.
  const bool turns = (rows > old_rows) != (cols > old_cols);
  if (turns && std::max(rows, old_rows) * std::max(cols, old_cols) > kCellsOfAnyTerminal)
    resize_term(std::min(rows, old_rows), std::min(cols, old_cols));
  const int result = Resize(rows, cols);
  // A window that cannot follow stops the resize halfway; updates need these two at full size.
  for (WINDOW* window : {curscr, newscr}) {
    wresize(window, result == OK ? rows : old_rows, result == OK ? cols : old_cols);
  }
  return result;
}

// resizeterm without its KEY_RESIZE, so that a storm of resizes cannot fill the input queue.
int ResizeWithoutKey(int rows, int cols) {
  const bool has_room = ungetch(KEY_RESIZE) == OK;
  // A window that widens forgets its changes, and this may come between drawing and a refresh.
  std::vector<std::pair<WINDOW*, int>> changed_rows;
  for (WINDOW* window : handles::Windows()) {
    for (int y = 0; y < getmaxy(window) && getmaxx(window) == COLS && cols > COLS; ++y) {
      if (is_linetouched(window, y)) changed_rows.emplace_back(window, y);
    }
  }
  // Reading from a pad refreshes nothing.
  WINDOW* pad = newpad(1, 1);
  if (has_room) wgetch(pad);
  // resizeterm repaints soft labels, and the whole screen with them.
  const UpdateScope update(slk_label(1) != nullptr);
  const int result = ResizeScreen<resizeterm>(rows, cols);
  if (has_room) wgetch(pad);
  delwin(pad);
  for (const auto& [window, y] : changed_rows) wtouchln(window, y, 1, 1);
  return result;
}

}  // namespace

// A terminal that cannot stop wrapping gets its last cell by way of the one before it.
int FewestColumns() {
  return tigetflag("am") > 0 && (tigetstr("smam") == nullptr || tigetstr("rmam") == nullptr) ? 2
                                                                                             : 1;
}

const Bindings bindings = {
    Bind<ResizeWindow>("wresize"),
    Bind<ResizeScreen<resize_term>>("resize_term"),
    Bind<ResizeWithoutKey>("resizeWithoutKey"),
    Bind<is_term_resized>("is_term_resized"),
};
