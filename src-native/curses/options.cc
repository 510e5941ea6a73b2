#include "bridge/bind.h"

namespace {

std::array<int, 2> ScrollRegion(WINDOW* window) {
  int top = 0, bottom = 0;
  wgetscrreg(window, &top, &bottom);
  return {top, bottom};
}

}  // namespace

void BindOptions(Exports& exports) {
  exports.Add<ScrollRegion>("wgetscrreg");
  BIND(cbreak);
  BIND(clearok);
  BIND(idcok);
  BIND(idlok);
  BIND(immedok);
  BIND(intrflush);
  BIND(is_cleared);
  BIND(is_idcok);
  BIND(is_idlok);
  BIND(is_immedok);
  BIND(is_keypad);
  BIND(is_leaveok);
  BIND(is_nodelay);
  BIND(is_notimeout);
  BIND(is_pad);
  BIND(is_scrollok);
  BIND(is_subwin);
  BIND(is_syncok);
  BIND(keypad);
  BIND(leaveok);
  BIND(meta);
  BIND(nl);
  BIND(nocbreak);
  BIND(nodelay);
  BIND(nonl);
  BIND(noqiflush);
  BIND(noraw);
  BIND(notimeout);
  BIND(qiflush);
  BIND(raw);
  BIND(scrollok);
  BIND(syncok);
  BIND(typeahead);
  BIND(wgetdelay);
  BIND(wsetscrreg);
  BIND(wtimeout);
}
