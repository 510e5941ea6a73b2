// The three setters that each kind of widget has for its options.
#pragma once

#include "bridge/bind.h"

template <auto Get, auto Set, typename Widget>
int TurnOn(Widget* widget, int options) {
  return Set(widget, Get(widget) | options);
}

template <auto Get, auto Set, typename Widget>
int TurnOff(Widget* widget, int options) {
  return Set(widget, Get(widget) & ~options);
}

// All go through `Set`, so that its guards hold for each.
template <typename Widget, auto Get, auto Set>
void BindOptionSetters(Exports& exports, const std::string& kind) {
  exports.Add<Set>(("set_" + kind + "_opts").c_str());
  exports.Add<TurnOn<Get, Set, Widget>>((kind + "_opts_on").c_str());
  exports.Add<TurnOff<Get, Set, Widget>>((kind + "_opts_off").c_str());
}
