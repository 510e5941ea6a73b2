// The digits of printw's floating-point conversions, which JavaScript rounds differently from C.
#include <cstdio>

#include "bridge/bind.h"

namespace {

int Print(char* out, size_t size, char style, bool alternate, int precision, double value) {
  switch (style) {
    case 'e':
      return std::snprintf(out, size, alternate ? "%#.*e" : "%.*e", precision, value);
    case 'g':
      return std::snprintf(out, size, alternate ? "%#.*g" : "%.*g", precision, value);
    case 'a':
      return std::snprintf(out, size, alternate ? "%#.*a" : "%.*a", precision, value);
    default:
      return std::snprintf(out, size, alternate ? "%#.*f" : "%.*f", precision, value);
  }
}

Bytes FormatFloat(char style, bool alternate, int precision, double value) {
  Bytes digits(std::string(Print(nullptr, 0, style, alternate, precision, value), '\0'));
  Print(digits.data(), digits.size() + 1, style, alternate, precision, value);
  return digits;
}

}  // namespace

const Bindings bindings = {
    Bind<FormatFloat>("formatFloat", kAnyThread),
};
