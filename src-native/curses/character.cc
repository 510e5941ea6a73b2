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

const Bindings bindings = {
    Bind<UseLocale>("useLocale", kAnyThread),     Bind<ColumnsOf>("columnsOf", kAnyThread),
    Bind<IsPrintable>("isPrintable", kAnyThread), Bind<LengthOf>("characterLength", kAnyThread),
    Bind<Decode>("decode", kAnyThread),
};
