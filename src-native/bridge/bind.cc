#include "bridge/bind.h"

void Exports::Enter(const char* name, const char* letters, BoundFunction function) {
  if (!functions_.empty()) description_ += ' ';
  description_.append(name).append(":").append(letters);
  functions_.push_back(function);
}
