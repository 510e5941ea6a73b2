#include "bridge/bind.h"

static void Nothing() {}

Exports::Exports() { Add<Nothing>("nothing"); }

void Exports::Enter(const char* name, const char* letters, BoundFunction function) {
  if (!functions_.empty()) description_ += ' ';
  description_.append(name).append({':', static_cast<char>(function.access)}).append(letters);
  functions_.push_back(function);
}
