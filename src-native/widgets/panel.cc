#include "bridge/bind.h"
#include "guards/off_screen.h"

// After curses_api.h, which configures the <curses.h> that this includes.
#include <panel.h>

template <>
inline constexpr bool kIsHandle<PANEL> = true;

namespace {

// A shrinking terminal leaves a panel reaching past the screen, and over the rows below stdscr,
// such as that of the soft labels. This puts those rows back after a scope.
class KeptBottomRows {
 public:
  KeptBottomRows() {
    int x = 0;
    wmouse_trafo(stdscr, &top_, &x, true);
    top_ += getmaxy(stdscr);
    const int count = getmaxy(newscr) - top_;
    if (count <= 0 || !HasPanelPastScreen()) return;
    rows_ = newpad(count, getmaxx(newscr));
    copywin(newscr, rows_, top_, 0, 0, 0, count - 1, getmaxx(newscr) - 1, false);
  }
  ~KeptBottomRows() {
    if (rows_ == nullptr) return;
    copywin(rows_, newscr, 0, 0, top_, 0, getmaxy(newscr) - 1, getmaxx(newscr) - 1, false);
    delwin(rows_);
  }

 private:
  static bool HasPanelPastScreen() {
    for (PANEL* panel = panel_above(nullptr); panel != nullptr; panel = panel_above(panel)) {
      WINDOW* window = panel_window(panel);
      if (getbegy(window) + getmaxy(window) > getmaxy(newscr) || ExtendsOffScreen(window))
        return true;
    }
    return false;
  }

  int top_ = 0;
  WINDOW* rows_ = nullptr;
};

// update_panels marks changes in each window and then refreshes it, with no look at the screen.
void UpdatePanels() {
  const KeptBottomRows labels;
  std::vector<std::pair<PANEL*, WINDOW*>> off_screen;
  if (ExtendsOffScreen(stdscr)) touchwin(stdscr);
  PrepareRefresh(stdscr);
  for (PANEL* panel = panel_above(nullptr); panel != nullptr; panel = panel_above(panel)) {
    WINDOW* window = panel_window(panel);
    if (ExtendsOffScreen(window)) touchwin(window);
    if (!PrepareRefresh(window)) off_screen.emplace_back(panel, window);
  }
  WINDOW* placeholder = off_screen.empty() ? nullptr : newpad(1, 1);
  for (const auto& [panel, window] : off_screen) replace_panel(panel, placeholder);
  update_panels();
  for (const auto& [panel, window] : off_screen) replace_panel(panel, window);
  if (placeholder != nullptr) delwin(placeholder);
}

}  // namespace

const Bindings bindings = {
    Bind<handles::Release<del_panel, PANEL>>("del_panel"),
    Bind<UpdatePanels>("update_panels"),
    Bind<bottom_panel>("bottom_panel"),
    Bind<hide_panel>("hide_panel"),
    Bind<move_panel>("move_panel"),
    Bind<new_panel>("new_panel"),
    Bind<panel_above>("panel_above"),
    Bind<panel_below>("panel_below"),
    Bind<panel_hidden>("panel_hidden"),
    Bind<replace_panel>("replace_panel"),
    Bind<show_panel>("show_panel"),
};
