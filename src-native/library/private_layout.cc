#include "library/private_layout.h"

#include <wchar.h>

#include <cstring>

// Exported by 6.1 to 6.6, though no public header declares it.
extern "C" [[gnu::weak]] void _nc_flush();

namespace {

// Counted from the phase of a new screen, which is 0 up to 6.4 and 1 from 6.5.
enum Phase : int { kResumed = 1, kEnded };
using Field [[gnu::may_alias]] = int;

// The first kilobyte: it has the field, and a SCREEN is half as large again.
constexpr int kFieldsSearched = 1024 / sizeof(Field);

// isendwin reads nothing but the phase, so another field is back before anything sees it.
bool ReadsAsEnded(SCREEN* screen, Field& field, Phase phase) {
  field += phase;
  const bool ended = isendwin_sp(screen);
  field -= phase;
  return ended;
}

// `Size` is the type of a window's coordinates in this build.
template <typename Size>
bool MayHaveMovedAs(WINDOW* window) {
  constexpr short kHasMoved = 0x20;
  struct {
    Size cursor_y, cursor_x, last_y, last_x, top, left;
    short flags;
  } start;
  std::memcpy(&start, static_cast<const void*>(window), sizeof start);
  const bool known = start.cursor_y == getcury(window) && start.cursor_x == getcurx(window) &&
                     start.last_y == getmaxy(window) - 1 && start.last_x == getmaxx(window) - 1 &&
                     start.top == getbegy(window) && start.left == getbegx(window);
  return !known || (start.flags & kHasMoved) != 0;
}

bool FieldsAreAsKnown(WINDOW* probe) {
  int pair = 300;
  cchar_t background{};
  setcchar(&background, L"x", A_DIM, 7, nullptr);
  wbkgrndset(probe, &background);
  wattr_set(probe, A_BOLD, 0, &pair);
  syncok(probe, true);
  const WindowFields& fields = FieldsOf(probe);
  const bool known = fields.attrs == static_cast<attr_t>(getattrs(probe)) && fields.pair == pair &&
                     fields.background.chars[0] == L'x' && fields.background.ext_color == 7 &&
                     fields.synced && !fields.immediate;
  immedok(probe, true);
  const bool is_immediate = fields.immediate;
  immedok(probe, false);
  return known && is_immediate;
}

// A row's pointer is followed only once the numbers beside it have been found.
bool RowsAreAsKnown(WINDOW* probe) {
  untouchwin(probe);
  mvwaddstr(probe, 1, 2, "ab");
  cchar_t drawn{};
  mvwin_wch(probe, 1, 3, &drawn);
  const Row* rows = FieldsOf(probe).rows;
  return rows[0].first_changed == Row::kUnchanged && rows[0].last_changed == Row::kUnchanged &&
         rows[1].first_changed == 2 && rows[1].last_changed == 3 &&
         std::memcmp(&rows[1].cells[3], &drawn, sizeof drawn) == 0;
}

bool HalvesAreAsKnown(WINDOW* probe) {
  constexpr wchar_t kText[] = L"\u4E00a";
  // A locale with no wide characters has no marks to get wrong.
  if (wcwidth(kText[0]) != 2) return true;
  mvwaddwstr(probe, 0, 0, kText);
  const auto mark_at = [probe](int x) {
    cchar_t cell{};
    mvwin_wch(probe, 0, x, &cell);
    return cell.attr & A_CHARTEXT;
  };
  return mark_at(0) == kLeftHalf && mark_at(1) == kRightHalf && mark_at(2) == 0;
}

}  // namespace

bool HeadIsAsKnown() {
  // Its sizes are ints, which on a screen of one cell would pass for these shorts.
  if (IsReentrant()) return false;
  const WindowHead& head = HeadOf(stdscr);
  return head.cursor_y == getcury(stdscr) && head.cursor_x == getcurx(stdscr) &&
         head.last_y == getmaxy(stdscr) - 1 && head.last_x == getmaxx(stdscr) - 1;
}

void CheckLayout() {
  WINDOW* probe = newpad(4, 8);
  halves_are_as_known = probe != nullptr && HalvesAreAsKnown(probe);
  windows_are_as_known =
      halves_are_as_known && HeadIsAsKnown() && FieldsAreAsKnown(probe) && RowsAreAsKnown(probe);
  delwin(probe);
}

bool MayHaveMoved(WINDOW* window) {
  return IsReentrant() ? MayHaveMovedAs<int>(window) : MayHaveMovedAs<short>(window);
}

// The public way also sleeps, for about 70 µs.
void FlushOutput() { _nc_flush != nullptr ? _nc_flush() : void(delay_output(0)); }

void JoinWritesOfEachUpdate(SCREEN* screen) {
  for (int index = 0; index < kFieldsSearched; ++index) {
    Field& field = reinterpret_cast<Field*>(screen)[index];
    if ((field != 0 && field != 1) || !ReadsAsEnded(screen, field, kEnded)) continue;
    if (!ReadsAsEnded(screen, field, kResumed)) field += kResumed;
    return;
  }
}
