// Tells the test kit whether a program could use a locale.
#include <langinfo.h>
#include <locale.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include <cstring>

#include "bridge/bind.h"

namespace {

bool IsUtf8Locale(const Bytes& name) {
  const locale_t locale = newlocale(LC_CTYPE_MASK, name.c_str(), nullptr);
  if (locale == nullptr) return false;
  const bool is_utf8 = std::strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
  freelocale(locale);
  return is_utf8;
}

}  // namespace

const Bindings bindings = {Bind<IsUtf8Locale>("isUtf8Locale", kAnyThread)};
