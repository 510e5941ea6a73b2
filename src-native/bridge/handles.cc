#include "bridge/handles.h"

#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace handles {
namespace {

std::vector<int> free_ids;
std::unordered_map<const void*, int> ids;

}  // namespace

std::vector<Record> records(1);
size_t live_count = 0;

int Register(void* object, const void* kind) {
  if (object == nullptr) return 0;
  if (auto known = ids.find(object); known != ids.end()) return known->second;
  if (free_ids.empty()) {
    free_ids.push_back(static_cast<int>(records.size()));
    records.emplace_back();
  }
  const int id = free_ids.back();
  free_ids.pop_back();
  records[id] = {object, kind};
  ++live_count;
  return ids[object] = id;
}

void ThrowStale() { throw std::logic_error("stale ncurses handle"); }

void Forget(const void* object) {
  const auto known = ids.find(object);
  if (known == ids.end()) return;
  records[known->second] = {};
  free_ids.push_back(known->second);
  ids.erase(known);
  --live_count;
}

void ForgetAll() {
  while (AnyLive()) Forget(ids.begin()->first);
}

std::vector<WINDOW*> Windows() {
  std::vector<WINDOW*> windows;
  for (const Record& record : records) {
    if (record.kind == &kKind<WINDOW>) windows.push_back(static_cast<WINDOW*>(record.object));
  }
  return windows;
}

bool Contains(const void* object) { return ids.count(object) != 0; }

}  // namespace handles
