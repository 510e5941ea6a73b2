// Everything that depends on what ncurses's headers do not promise. All of it is checked at run
// time, and was tried on 6.1-20180224, 6.2, 6.4, 6.5 and 6.6.
#pragma once

#include "library/curses_api.h"

// The start of a WINDOW, which the getyx macro of every program built for ABI 6 reads.
struct [[gnu::may_alias]] WindowHead {
  short cursor_y, cursor_x, last_y, last_x;
};

inline WindowHead& HeadOf(WINDOW* window) { return *reinterpret_cast<WindowHead*>(window); }

// Sets the two flags below, by drawing in a scratch pad. Call it before the screen's first refresh.
void CheckLayout();
inline bool head_is_known = false;
inline bool halves_are_known = false;

// Sets the cursor and nothing else. wmove also makes ncurses forget that the cursor has just
// wrapped, which changes what wclrtoeol does.
inline void PlaceCursor(WINDOW* window, int y, int x) {
  if (!head_is_known) return void(wmove(window, y, x));
  HeadOf(window).cursor_y = static_cast<short>(y);
  HeadOf(window).cursor_x = static_cast<short>(x);
}

// Whether the cursor has moved since the last refresh, which no function reports. True where the
// layout is not as known.
bool MayHaveMoved(WINDOW* window);

// Sends what the screen has buffered.
void FlushOutput();

// ncurses numbers the columns of a wide character from 1 in the unused low byte of the mask.
constexpr attr_t kLeftHalf = 1, kRightHalf = 2;

// Where the marks are not as known no cell is a half, so the guards leave cells as C would.
inline attr_t HalfOf(const cchar_t& cell) { return halves_are_known ? cell.attr & A_CHARTEXT : 0; }
inline bool IsLeftHalf(const cchar_t& cell) { return HalfOf(cell) == kLeftHalf; }
inline bool IsRightHalf(const cchar_t& cell) { return HalfOf(cell) >= kRightHalf; }

// Bits of FORM::status, FIELD::status and MENU::status, which the headers do not name.
// widgets/layout.cc checks them, and the members of those structures.
constexpr unsigned kPosted = 0x01, kOverlayMode = 0x04, kWindowModified = 0x10,
                   kCheckRequired = 0x20;
constexpr unsigned kMayGrow = 0x08;
constexpr unsigned kLinkNeeded = 0x04;
