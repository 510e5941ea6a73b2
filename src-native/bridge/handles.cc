#include "bridge/handles.h"

#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace handles {
namespace {

std::vector<int> free_ids;
std::unordered_map<const void*, int> ids;

}  // namespace

std::vector<Entry> entries(1);
size_t live_count = 0;

int Intern(void* object, const void* kind) {
  if (object == nullptr) return 0;
  if (auto known = ids.find(object); known != ids.end()) return known->second;
  if (free_ids.empty()) {
    free_ids.push_back(static_cast<int>(entries.size()));
    entries.emplace_back();
  }
  const int id = free_ids.back();
  free_ids.pop_back();
  entries[id] = {object, kind};
  ++live_count;
  return ids[object] = id;
}

void ThrowStale() { throw std::logic_error("stale ncurses handle"); }

void Forget(const void* object) {
  const auto known = ids.find(object);
  if (known == ids.end()) return;
  entries[known->second] = {};
  free_ids.push_back(known->second);
  ids.erase(known);
  --live_count;
}

void ForgetAll() {
  while (Any()) Forget(ids.begin()->first);
}

std::vector<WINDOW*> Windows() {
  std::vector<WINDOW*> windows;
  for (const Entry& entry : entries) {
    if (entry.kind == &kKind<WINDOW>) windows.push_back(static_cast<WINDOW*>(entry.object));
  }
  return windows;
}

bool Knows(const void* object) { return ids.count(object) != 0; }

}  // namespace handles
