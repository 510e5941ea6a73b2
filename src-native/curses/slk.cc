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

}  // namespace

void BindSlk(Exports& exports) {
  exports.Add<SetLabel>("slk_set");
  exports.Add<Label>("slk_label");
  BIND(extended_slk_color);
  BIND(slk_attr);
  BIND(slk_attroff);
  BIND(slk_attron);
  BIND(slk_attrset);
  exports.Add<AlwaysFramed<slk_clear>>("slk_clear");
  BIND(slk_init);
  BIND(slk_noutrefresh);
  exports.Add<Framed<slk_refresh, slk_noutrefresh>>("slk_refresh");
  exports.Add<AlwaysFramed<slk_restore>>("slk_restore");
  BIND(slk_touch);
}
