#include "bridge/bind.h"
#include "process/output.h"
#include "process/update.h"

namespace {

int SetLabel(int number, const std::wstring& text, int justification) {
  return slk_set(number, ToMultibyte(WithCaretNotation(text, false)).c_str(), justification);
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

int RefreshLabels() {
  if (!IsCaptured()) return slk_refresh();
  return slk_noutrefresh() == ERR ? ERR : Update();
}

}  // namespace

const Bindings bindings = {
    Bind<SetLabel>("slk_set"),
    Bind<Label>("slk_label"),
    Bind<extended_slk_color>("extended_slk_color"),
    Bind<slk_attr>("slk_attr"),
    Bind<slk_attroff>("slk_attroff"),
    Bind<slk_attron>("slk_attron"),
    Bind<ReplaceMask>("slk_attrset"),
    Bind<AsUpdate<slk_clear>>("slk_clear"),
    Bind<slk_init>("slk_init"),
    Bind<slk_noutrefresh>("slk_noutrefresh"),
    Bind<RefreshLabels>("slk_refresh"),
    Bind<AsUpdate<slk_restore>>("slk_restore"),
    Bind<slk_touch>("slk_touch"),
};
