// Everything that leans on what ncurses's headers do not promise. All of it is checked at run time,
// and was tried on 6.1-20180224, 6.2, 6.4, 6.5 and 6.6.
#pragma once

#include "library/curses_api.h"

// The start of a WINDOW, which the getyx macro of every program built for ABI 6 reads.
struct [[gnu::may_alias]] WindowHead {
  short cursor_y, cursor_x, last_y, last_x;
};

inline WindowHead& HeadOf(WINDOW* window) { return *reinterpret_cast<WindowHead*>(window); }

// Whether the loaded library lays a window out like this. Needs a screen.
bool HeadIsAsKnown();

// A row of a window, and the columns that have changed since its last refresh.
struct [[gnu::may_alias]] Row {
  static constexpr short kUnchanged = -1;

  cchar_t* cells;
  short first_changed, last_changed, scroll_hint;

  void NoteChange(short first, short last) {
    if (first_changed == kUnchanged || first_changed > first) first_changed = first;
    if (last_changed < last) last_changed = last;
  }
};

// The whole of a WINDOW, which that ABI's other macros read. Asking for four of these by function
// would double the cost of drawing a character.
struct [[gnu::may_alias]] WindowFields {
  WindowHead head;
  short top, left, flags;
  attr_t attrs;
  chtype narrow_background;
  bool other_options[6], immediate, synced, keypad;
  int delay;
  Row* rows;
  short region[2];
  int place_in_parent[2];
  WINDOW* parent;
  short pad_view[6], stolen_rows;
  cchar_t background;
  int pair;
};

inline const WindowFields& FieldsOf(WINDOW* window) {
  return *reinterpret_cast<const WindowFields*>(window);
}

// Sets the two flags below, by drawing aside. For a screen not yet refreshed.
void CheckLayout();
inline bool windows_are_as_known = false;
inline bool halves_are_as_known = false;

// Null outside the window, and where the layout is not as known.
inline cchar_t* CellAt(WINDOW* window, int y, int x) {
  if (!windows_are_as_known) return nullptr;
  const WindowFields& fields = FieldsOf(window);
  const bool inside = y >= 0 && y <= fields.head.last_y && x >= 0 && x <= fields.head.last_x;
  return inside ? &fields.rows[y].cells[x] : nullptr;
}

inline cchar_t* CursorCell(WINDOW* window) {
  return CellAt(window, HeadOf(window).cursor_y, HeadOf(window).cursor_x);
}

// Whether drawing a character short of the last column only stores it and advances the cursor. For
// a window that has a CursorCell.
inline bool IsPlain(WINDOW* window) {
  const WindowFields& fields = FieldsOf(window);
  const wchar_t* background = fields.background.chars;
  return !fields.immediate && !fields.synced && background[0] == L' ' && background[1] == 0;
}

// Whether the cursor has moved since the last refresh, which no function reports. True where the
// layout is not as known.
bool MayHaveMoved(WINDOW* window);

// Until a screen has been through endwin and come back, ncurses writes after every cursor move.
// This marks a new screen as one that has come back, so that each update is one write. Nothing else
// that ncurses sends depends on the mark, so the bytes are the same on every terminal. The mark is
// found by asking isendwin; where it is not found, the screen writes as a C program's does.
void JoinWritesOfEachUpdate(SCREEN* screen);

// Sends what the screen has buffered.
void FlushOutput();

// ncurses numbers the columns of a wide character from 1 in the unused low byte of the mask.
constexpr attr_t kLeftHalf = 1, kRightHalf = 2;

// Where the marks are not as known no cell is a half, so the guards leave cells as C would.
inline attr_t HalfOf(const cchar_t& cell) {
  return halves_are_as_known ? cell.attr & A_CHARTEXT : 0;
}
inline bool IsLeftHalf(const cchar_t& cell) { return HalfOf(cell) == kLeftHalf; }
inline bool IsRightHalf(const cchar_t& cell) { return HalfOf(cell) >= kRightHalf; }

// Bits of FORM::status, FIELD::status and MENU::status, which the headers do not name.
// widgets/layout.cc checks them, and the members of those structures.
constexpr unsigned kPosted = 0x01, kOverlayMode = 0x04, kWindowModified = 0x10,
                   kCheckRequired = 0x20;
constexpr unsigned kMayGrow = 0x08;
constexpr unsigned kLinkNeeded = 0x04;
