// The table that lets JavaScript name a native object by a small integer. Id 0 is NULL.
#pragma once

#include <cstddef>
#include <vector>

#include "cells.h"

namespace handles {

// One distinct address for each type of handle.
template <typename T>
inline const char kKind = 0;

int Intern(void* object, const void* kind);
void* Find(int id, const void* kind);
void Forget(const void* object);
void ForgetAll();
bool Knows(const void* object);
bool Any();
std::vector<WINDOW*> Windows();

template <typename T>
int IdOf(T* object) {
  return Intern(object, &kKind<T>);
}

// Null unless `id` is live and of this type.
template <typename T>
T* Get(int id) {
  return static_cast<T*>(Find(id, &kKind<T>));
}

template <>
inline WINDOW* Get<WINDOW>(int id) {
  WINDOW* window = static_cast<WINDOW*>(Find(id, &kKind<WINDOW>));
  KeepCursorInside(window);
  return window;
}

// Calls a C destructor, and retires the id if it succeeds.
template <auto Free, typename T>
int Release(T* object) {
  const int result = Free(object);
  if (result == OK) Forget(object);
  return result;
}

}  // namespace handles
