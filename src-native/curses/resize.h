#pragma once

// The least width that ncurses can update on this terminal.
int FewestColumns();

// Runs before any window changes size.
inline void (*before_resize)() = nullptr;
