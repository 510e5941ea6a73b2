// The table that lets JavaScript name a native object by a small integer. Id 0 is NULL.
#pragma once

#include <cstddef>
#include <type_traits>
#include <vector>

#include "library/cursor.h"

// The types that the facade holds by a handle. The widgets add their own.
template <typename T>
constexpr bool kIsHandle =
    std::is_same_v<T, WINDOW> || std::is_same_v<T, SCREEN> || std::is_same_v<T, TERMINAL>;

namespace handles {

// One distinct address for each type of handle.
template <typename T>
inline const char kKind = 0;

struct Record {
  void* object;
  const void* kind;
};

// In the header, because every call looks at them.
extern std::vector<Record> records;
extern size_t live_count;

int Register(void* object, const void* kind);
void Forget(const void* object);
void ForgetAll();
bool Contains(const void* object);
std::vector<WINDOW*> Windows();
[[noreturn]] void ThrowStale();

inline bool AnyLive() { return live_count != 0; }

template <typename T>
int IdOf(T* object) {
  return Register(object, &kKind<T>);
}

// Null unless `id` is live and of this type.
template <typename T>
T* Find(int id) {
  const auto index = static_cast<size_t>(id);
  const bool found = index < records.size() && records[index].kind == &kKind<T>;
  return found ? static_cast<T*>(records[index].object) : nullptr;
}

// For an argument. Throws unless `id` is 0, or live and of this type.
template <typename T>
[[gnu::always_inline]] inline T* Get(int id) {
  T* object = Find<T>(id);
  if (object == nullptr && id != 0) ThrowStale();
  if constexpr (std::is_same_v<T, WINDOW>) KeepCursorInside(object);
  return object;
}

// Calls a C destructor, and retires the id if it succeeds.
template <auto Free, typename T>
int Release(T* object) {
  const int result = Free(object);
  if (result == OK) Forget(object);
  return result;
}

}  // namespace handles
