#include "bridge/bind.h"

namespace {

std::array<int, 2> ScrollRegion(WINDOW* window) {
  int top = 0, bottom = 0;
  wgetscrreg(window, &top, &bottom);
  return {top, bottom};
}

}  // namespace

const Bindings bindings = {
    Bind<ScrollRegion>("wgetscrreg"),
    Bind<cbreak>("cbreak"),
    Bind<clearok>("clearok"),
    Bind<idcok>("idcok"),
    Bind<idlok>("idlok"),
    Bind<immedok>("immedok"),
    Bind<intrflush>("intrflush"),
    Bind<is_cleared>("is_cleared"),
    Bind<is_idcok>("is_idcok"),
    Bind<is_idlok>("is_idlok"),
    Bind<is_immedok>("is_immedok"),
    Bind<is_keypad>("is_keypad"),
    Bind<is_leaveok>("is_leaveok"),
    Bind<is_nodelay>("is_nodelay"),
    Bind<is_notimeout>("is_notimeout"),
    Bind<is_pad>("is_pad"),
    Bind<is_scrollok>("is_scrollok"),
    Bind<is_subwin>("is_subwin"),
    Bind<is_syncok>("is_syncok"),
    Bind<keypad>("keypad"),
    Bind<leaveok>("leaveok"),
    Bind<meta>("meta"),
    Bind<nl>("nl"),
    Bind<nocbreak>("nocbreak"),
    Bind<nodelay>("nodelay"),
    Bind<nonl>("nonl"),
    Bind<noqiflush>("noqiflush"),
    Bind<noraw>("noraw"),
    Bind<notimeout>("notimeout"),
    Bind<qiflush>("qiflush"),
    Bind<raw>("raw"),
    Bind<scrollok>("scrollok"),
    Bind<syncok>("syncok"),
    Bind<typeahead>("typeahead"),
    Bind<wgetdelay>("wgetdelay"),
    Bind<wsetscrreg>("wsetscrreg"),
    Bind<wtimeout>("wtimeout"),
};
