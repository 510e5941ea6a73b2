#include "curses/screen.h"

#include <sys/ioctl.h>

#include "bridge/bind.h"
#include "curses/resize.h"
#include "curses/terminfo.h"
#include "guards/tabs.h"
#include "library/private_layout.h"
#include "process/handover.h"
#include "process/live_screen.h"
#include "process/output.h"
#include "process/signal_keys.h"
#include "process/signals.h"
#include "process/tty.h"

namespace {

std::vector<WINDOW*> ripped_windows;

// A reentrant build has nowhere to put these while there is no screen.
std::optional<int> kept_escape_delay, kept_tab_size;

int KeepRippedWindow(WINDOW* window, int) {
  ripped_windows.push_back(window);
  return OK;
}

int RipOffLine(int line) { return ripoffline(line, KeepRippedWindow); }

std::vector<WINDOW*> TakeRippedWindows() { return std::exchange(ripped_windows, {}); }

Screen::File OpenFile(Descriptor fd, const char* mode) {
  Screen::File file(fdopen(fd, mode), fclose);
  if (!file) throw std::system_error(errno, std::generic_category());
  fd.Release();
  return file;
}

std::unique_ptr<Screen> Connect(int output_fd, int input_fd, bool captures) {
  auto screen = std::make_unique<Screen>();
  // Given descriptor 1 itself, ncurses sets the modes on stderr when stdout is redirected.
  const bool redirected = output_fd == STDOUT_FILENO && !isatty(output_fd) && isatty(STDERR_FILENO);
  const int modes_fd = redirected ? STDERR_FILENO : output_fd;
  // A captured screen needs ncurses's descriptor only for the tty's modes and size.
  screen->output = redirected && !captures ? Screen::File(stdout, fflush)
                                           : OpenFile(Descriptor(dup(modes_fd)), "w");
  screen->output_fd = Descriptor(dup(output_fd));
  screen->input = Descriptor(dup(input_fd));
  screen->key_file = OpenFile(Descriptor(dup(screen->key_pipe.reader)), "r");
  if (tcgetattr(modes_fd, &screen->shell_modes) == 0) screen->modes_fd = Descriptor(dup(modes_fd));
  if (captures) screen->capture = Capture::Open();
  return screen;
}

void Disconnect() {
  RemoveSignalHandlers();
  delete std::exchange(live_screen, nullptr);
}

// The first of two steps, since the second must not fail once labels or lines are requested.
// Returns the system's reason for a failure, or null.
std::optional<Bytes> ConnectScreen(int output_fd, int input_fd, bool captures) {
  try {
    live_screen = Connect(output_fd, input_fd, captures).release();
    return std::nullopt;
  } catch (const std::system_error& error) {
    return Bytes(error.what());
  }
}

SCREEN* OpenScreen(const char* type) {
  Screen& screen = *live_screen;
  // An earlier screen's slots still point at freed windows, which resizeterm would use.
  while (ripoffline(1, nullptr) == OK) continue;
  // ncurses leaves alone the signals that already have a handler.
  InstallSignalHandlers();
  screen.curses = newterm(type, screen.output.get(), screen.key_file.get());
  if (screen.curses == nullptr) {
    Disconnect();
    return nullptr;
  }
  screen.terminal = CurrentTerminal();
  if (kept_escape_delay && getenv("ESCDELAY") == nullptr) set_escdelay(*kept_escape_delay);
  kept_escape_delay = kept_tab_size = std::nullopt;
  CheckLayout();
  if (COLS < FewestColumns()) resize_term(getmaxy(curscr), FewestColumns());

  def_prog_mode();
  // From here on only the facade resizes, because a resize that fails halfway corrupts memory.
  use_env(false);
  use_tioctl(false);
  StartCapturing();
  // The signal handlers undo the opening sequences, so the terminal must have had them.
  Send();
  EnterTerminal();
  typeahead(screen.input);

  return screen.curses;
}

void CloseScreen() {
  StopWatchingSignalKeys();
  LeaveTerminal(Reason::kClose);
  for (const void* object : std::initializer_list<void*>{
           stdscr, curscr, newscr, live_screen->terminal, live_screen->curses}) {
    handles::Forget(object);
  }
  if (IsReentrant()) kept_escape_delay = ESCDELAY;
  delscreen(live_screen->curses);
  Disconnect();
}

std::vector<WINDOW*> ScreenWindows() { return {stdscr, curscr, newscr}; }
TERMINAL* ScreenTerminal() { return live_screen->terminal; }
std::vector<int> Variables() {
  return {LINES,
          COLS,
          LiveMarkers() ? std::min(COLORS, LiveMarkers()->colors) : COLORS,
          COLOR_PAIRS,
          kept_escape_delay.value_or(ESCDELAY),
          kept_tab_size.value_or(EnsureTabSize())};
}

template <int (*Set)(int), std::optional<int>& kKept, int kLeast>
int SetVariable(int value) {
  // ncurses 6.1 takes any value.
  if (value < kLeast) return ERR;
  if (!IsReentrant() || live_screen != nullptr) return Set(value);
  kKept = value;
  return OK;
}

int DefineShellMode() {
  tcgetattr(live_screen->modes_fd, &live_screen->shell_modes);
  return OnTty<def_shell_mode>();
}

// For a call that both writes and sets modes or waits, which a capture would put out of order.
template <int (*Function)(), Descriptor Screen::*kTarget>
int Directly() {
  if (!IsCaptured()) return Function();
  Send();
  Drain();
  const Uncaptured uncaptured(live_screen->*kTarget);
  return Function();
}

void UseNonBlockingOutput() {
  live_screen->is_non_blocking = true;
  // The facade decides when input puts an update off.
  typeahead(-1);
}

Ints<2> TtySize() {
  winsize size{};
  if (ioctl(live_screen->modes_fd, TIOCGWINSZ, &size) != 0) return std::nullopt;
  return {{size.ws_row, size.ws_col}};
}

}  // namespace

void AbandonScreen() {
  if (live_screen != nullptr) CloseScreen();
}

const Bindings bindings = {
    Bind<ConnectScreen>("connectScreen"),
    Bind<WithBytes<OpenScreen>>("openScreen"),
    Bind<CloseScreen>("closeScreen"),
    Bind<RipOffLine>("ripoffline"),
    Bind<TakeRippedWindows>("takeRippedWindows"),
    Bind<ScreenWindows>("screenWindows"),
    Bind<ScreenTerminal>("screenTerminal"),
    Bind<Variables>("variables"),
    Bind<SetVariable<set_escdelay, kept_escape_delay, 0>>("set_escdelay"),
    Bind<SetVariable<set_tabsize, kept_tab_size, 1>>("set_tabsize"),
    Bind<DefineShellMode>("def_shell_mode"),
    Bind<IsSameTerminal>("isSameTerminal"),
    Bind<TtySize>("ttySize"),
    Bind<WithBytes<curses_version>>("curses_version", kAnyThread),
    Bind<beep>("beep"),
    Bind<curs_set>("curs_set"),
    Bind<UseNonBlockingOutput>("useNonBlockingOutput"),
    Bind<OnTty<def_prog_mode>>("def_prog_mode"),
    Bind<delay_output>("delay_output"),
    Bind<filter>("filter"),
    Bind<Directly<flash, &Screen::output_fd>>("flash"),
    Bind<nofilter>("nofilter"),
    Bind<Directly<reset_prog_mode, &Screen::modes_fd>>("reset_prog_mode"),
    Bind<Directly<reset_shell_mode, &Screen::modes_fd>>("reset_shell_mode"),
    Bind<OnTty<resetty>>("resetty"),
    Bind<OnTty<savetty>>("savetty"),
    Bind<use_env>("use_env"),
    Bind<use_tioctl>("use_tioctl"),
};
