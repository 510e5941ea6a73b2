// What the facade needs to derive a terminfo entry, and to have ncurses load it.
#include <cstdlib>

#include "bridge/bind.h"

// Last, because of its macros.
#include <term.h>

namespace {

template <typename Value, typename Format>
void Describe(Bytes& text, const Value* values, int count, int extended, char**& names,
              Format format) {
  text.append(2, '\0');
  for (int index = 0; index < count; ++index) {
    text.append(1, '\0').append(":").append(index < count - extended ? "" : *names++);
    text.append(format(values[index]));
  }
}

// The names, then the booleans, numbers and strings, each part after three NULs. A capability is a
// colon, its name if it is an extended one, and `=value` if it has one. A NUL separates them.
Bytes DescribeEntry(TERMINAL* terminal) {
  const auto& entry = *reinterpret_cast<const TERMTYPE*>(terminal);
  const auto number = [](int value) { return "=" + std::to_string(value); };
  const auto string = [](const char* value) {
    const bool present = value != nullptr && value != reinterpret_cast<char*>(-1);
    return present ? "=" + std::string(value) : "";
  };
  Bytes text(entry.term_names);
  char** names = entry.ext_Names;
  Describe(text, entry.Booleans, entry.num_Booleans, entry.ext_Booleans, names, number);
  Describe(text, entry.Numbers, entry.num_Numbers, entry.ext_Numbers, names, number);
  Describe(text, entry.Strings, entry.num_Strings, entry.ext_Strings, names, string);
  return text;
}

// Sets or unsets TERMINFO, and returns what it was. A worker's process.env is only a copy.
std::optional<Bytes> SwapTerminfo(const Bytes& value, bool sets) {
  const char* own = std::getenv("TERMINFO");
  const auto before = own != nullptr ? std::optional(Bytes(own)) : std::nullopt;
  sets ? setenv("TERMINFO", value.c_str(), 1) : unsetenv("TERMINFO");
  return before;
}

}  // namespace

const Bindings bindings = {
    Bind<DescribeEntry>("describeEntry"),
    Bind<SwapTerminfo>("swapTerminfo"),
};
