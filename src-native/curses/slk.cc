#include "bridge/bind.h"
#include "guards/frame.h"

namespace {

int SetLabel(int number, const std::wstring& text, int justification) {
  return slk_set(number, ToMultibyte(Visible(text, false)).c_str(), justification);
}

std::optional<std::wstring> Label(int number) {
  const char* text = slk_label(number);
  if (text == nullptr) return std::nullopt;
  return FromMultibyte(text);
}

// Labels hold their pair twice, as windows do. Turning it off and on keeps the two the same.
int ReplaceMask(chtype mask) {
  slk_attroff(A_COLOR);
  slk_attrset(mask);
  return slk_attron(mask & A_COLOR);
}

}  // namespace

void BindSlk(Exports& exports) {
  exports.Add<SetLabel>("slk_set");
  exports.Add<Label>("slk_label");
  BIND(extended_slk_color);
  BIND(slk_attr);
  BIND(slk_attroff);
  BIND(slk_attron);
  exports.Add<ReplaceMask>("slk_attrset");
  exports.Add<AlwaysFramed<slk_clear>>("slk_clear");
  BIND(slk_init);
  BIND(slk_noutrefresh);
  exports.Add<Framed<slk_refresh, slk_noutrefresh>>("slk_refresh");
  exports.Add<AlwaysFramed<slk_restore>>("slk_restore");
  BIND(slk_touch);
}
