#pragma once

// The least width that ncurses can update on this terminal.
int FewestColumns();
