#include "bridge/bind.h"
#include "guards/off_screen.h"

// After curses_api.h, which configures the <curses.h> that this includes.
#include <panel.h>

template <>
inline constexpr bool kIsHandle<PANEL> = true;

namespace {

// update_panels marks changes in each window and then refreshes it, with no look at the screen.
void UpdatePanels() {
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
