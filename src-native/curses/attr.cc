#include "curses/attr.h"

#include "bridge/bind.h"

namespace {

// The mask and the pair, which a window stores apart. The pair is whole only through `opts`.
std::array<int, 2> GetRendition(WINDOW* window) {
  attr_t attrs = 0;
  short short_pair = 0;
  int pair = 0;
  wattr_get(window, &attrs, &short_pair, &pair);
  return {static_cast<int>(attrs), pair};
}

int ChangeRendition(WINDOW* window, int count, attr_t attrs, int pair) {
  return wchgat(window, count, attrs, 0, &pair);
}

}  // namespace

int SetRendition(WINDOW* window, attr_t attrs, int pair) {
  return wattr_set(window, attrs, 0, &pair);
}

int SetColor(WINDOW* window, int pair) {
  if (wcolor_set(window, 0, &pair) == ERR) return ERR;
  // With pair 0, ncurses would fall back on a pair left in the mask.
  return pair == 0 ? SetRendition(window, getattrs(window), 0) : OK;
}

const Bindings bindings = {
    Bind<GetRendition>("wattr_get"), Bind<SetRendition>("wattr_set"), Bind<SetColor>("wcolor_set"),
    Bind<ChangeRendition>("wchgat"), Bind<wattroff>("wattroff"),      Bind<wattron>("wattron"),
    Bind<wattrset>("wattrset"),      Bind<getattrs>("getattrs"),
};
