#include "bridge/bind.h"
#include "guards/overhang.h"

// After curses_api.h, which configures the <curses.h> that this includes.
#include <panel.h>

template <>
inline constexpr bool kIsHandle<PANEL> = true;

namespace {

// update_panels marks changes in each window and then refreshes it, with no look at the screen.
void UpdatePanels() {
  std::vector<std::pair<PANEL*, WINDOW*>> off_screen;
  if (Overhangs(stdscr)) touchwin(stdscr);
  PrepareRefresh(stdscr);
  for (PANEL* panel = panel_above(nullptr); panel != nullptr; panel = panel_above(panel)) {
    WINDOW* window = panel_window(panel);
    if (Overhangs(window)) touchwin(window);
    if (!PrepareRefresh(window)) off_screen.emplace_back(panel, window);
  }
  WINDOW* stand_in = off_screen.empty() ? nullptr : newpad(1, 1);
  for (const auto& [panel, window] : off_screen) replace_panel(panel, stand_in);
  update_panels();
  for (const auto& [panel, window] : off_screen) replace_panel(panel, window);
  if (stand_in != nullptr) delwin(stand_in);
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
