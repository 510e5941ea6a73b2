// The `_opts_on` and `_opts_off` functions of a widget. They go through its setter, so that the
// setter's guards apply to them too.
#pragma once

template <typename Widget, auto Get, auto Set>
int TurnOn(Widget* widget, int options) {
  return Set(widget, Get(widget) | options);
}

template <typename Widget, auto Get, auto Set>
int TurnOff(Widget* widget, int options) {
  return Set(widget, Get(widget) & ~options);
}
