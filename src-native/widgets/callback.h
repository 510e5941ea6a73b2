// Calls from the menu and form libraries back into JavaScript.
#pragma once

#include "bridge/handles.h"

// Returns the facade's result, or false if it cannot. Nothing is thrown through C's frames.
bool CallFacade(int id, int event, int value = 0);

template <typename T, int kEvent>
void Hook(T* object) {
  CallFacade(handles::IdOf(object), kEvent);
}

// Points the four hooks of a menu or form at the facade, numbered in the order of their setters.
template <typename T, auto... Setters>
T* WithHooks(T* object) {
  static constexpr void (*kHooks[])(T*) = {Hook<T, 0>, Hook<T, 1>, Hook<T, 2>, Hook<T, 3>};
  int event = 0;
  if (object != nullptr) (Setters(object, kHooks[event++]), ...);
  return object;
}
