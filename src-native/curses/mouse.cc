#include "bridge/bind.h"

namespace {

Ints<5> GetMouse() {
  MEVENT event{};
  if (getmouse(&event) == ERR) return std::nullopt;
  return {{event.id, event.x, event.y, event.z, static_cast<int>(event.bstate)}};
}

int UngetMouse(short id, int x, int y, int z, mmask_t bstate) {
  MEVENT event{id, x, y, z, bstate};
  return ungetmouse(&event);
}

mmask_t SetMouseMask(mmask_t mask) { return mousemask(mask, nullptr); }

Ints<2> Transform(WINDOW* window, int y, int x, bool to_screen) {
  if (!wmouse_trafo(window, &y, &x, to_screen)) return std::nullopt;
  return {{y, x}};
}

}  // namespace

const Bindings bindings = {
    Bind<GetMouse>("getmouse"),      Bind<UngetMouse>("ungetmouse"),
    Bind<SetMouseMask>("mousemask"), Bind<Transform>("wmouse_trafo"),
    Bind<has_mouse>("has_mouse"),    Bind<mouseinterval>("mouseinterval"),
    Bind<wenclose>("wenclose"),
};
