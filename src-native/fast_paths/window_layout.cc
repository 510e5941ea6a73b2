#include "fast_paths/window_layout.h"

#include <cstring>

namespace {

bool FieldsMatch(WINDOW* probe) {
  int pair = 300;
  cchar_t background{};
  setcchar(&background, L"x", A_DIM, 7, nullptr);
  wbkgrndset(probe, &background);
  wattr_set(probe, A_BOLD, 0, &pair);
  syncok(probe, true);
  const WindowFields& fields = FieldsOf(probe);
  const bool known = fields.attrs == static_cast<attr_t>(getattrs(probe)) && fields.pair == pair &&
                     fields.background.chars[0] == L'x' && fields.background.ext_color == 7 &&
                     fields.synced && !fields.immediate;
  immedok(probe, true);
  const bool is_immediate = fields.immediate;
  immedok(probe, false);
  return known && is_immediate;
}

// A row's pointer is followed only once the numbers beside it have been found.
bool RowsMatch(WINDOW* probe) {
  untouchwin(probe);
  mvwaddstr(probe, 1, 2, "ab");
  cchar_t drawn{};
  mvwin_wch(probe, 1, 3, &drawn);
  const Row* rows = FieldsOf(probe).rows;
  return rows[0].first_changed == Row::kUnchanged && rows[0].last_changed == Row::kUnchanged &&
         rows[1].first_changed == 2 && rows[1].last_changed == 3 &&
         std::memcmp(&rows[1].cells[3], &drawn, sizeof drawn) == 0;
}

}  // namespace

void CheckWindowLayout() {
  WINDOW* probe = newpad(4, 8);
  window_layout_is_known = probe != nullptr && head_is_known && halves_are_known &&
                           FieldsMatch(probe) && RowsMatch(probe);
  delwin(probe);
}
