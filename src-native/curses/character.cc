// What the facade asks about characters in the locale's encoding.
#include <wchar.h>

#include "bridge/bind.h"

namespace {

// The columns that a code point takes in a window. An unassigned one takes a blank cell.
int ColumnsOf(int code) {
  UseLocale();
  if (IsControl(code)) return 2;
  const int width = wcwidth(static_cast<wchar_t>(code));
  return width < 0 ? 1 : width;
}

bool IsPrintable(int code) {
  UseLocale();
  return wcwidth(static_cast<wchar_t>(code)) >= 0;
}

int LengthOf(const Bytes& bytes) { return CharacterLength(bytes); }
std::wstring Decode(const Bytes& bytes) { return FromMultibyte(bytes); }

}  // namespace

void BindCharacter(Exports& exports) {
  exports.AddShared<UseLocale>("useLocale");
  exports.AddShared<ColumnsOf>("columnsOf");
  exports.AddShared<IsPrintable>("isPrintable");
  exports.AddShared<LengthOf>("characterLength");
  exports.AddShared<Decode>("decode");
}
