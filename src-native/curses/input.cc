// The facade waits for input and cuts it into keys; ncurses decodes each one without waiting.
#include <cstdlib>

#include "bridge/bind.h"
#include "curses/add.h"
#include "guards/off_screen.h"
#include "guards/tabs.h"
#include "library/private_layout.h"
#include "process/live_screen.h"
#include "process/signal_keys.h"
#include "process/signals.h"

namespace {

// Turns off every wait inside wgetch for a scope.
class NoWaitScope {
 public:
  explicit NoWaitScope(WINDOW* window)
      : window_(window),
        delay_(wgetdelay(window)),
        no_timeout_(is_notimeout(window)),
        escape_delay_(get_escdelay()),
        click_interval_(mouseinterval(0)) {
    wtimeout(window, 0);
    notimeout(window, false);
    set_escdelay(0);
  }
  ~NoWaitScope() {
    wtimeout(window_, delay_);
    notimeout(window_, no_timeout_);
    set_escdelay(escape_delay_);
    mouseinterval(click_interval_);
  }

 private:
  WINDOW* window_;
  int delay_;
  bool no_timeout_;
  int escape_delay_;
  int click_interval_;
};

// Whether wgetch would refresh the window, were it no pad.
bool HasChanged(WINDOW* window) { return is_wintouched(window) || MayHaveMoved(window); }

int ReadWithoutWaiting(WINDOW* window, bool wide) {
  const NoWaitScope no_wait(window);
  if (!wide) {
    const int key = wgetch(window);
    return key >= KEY_MIN ? -key : key;
  }
  wint_t code = 0;
  const int kind = wget_wch(window, &code);
  if (kind == ERR) return ERR;
  return kind == KEY_CODE_YES ? -static_cast<int>(code) : static_cast<int>(code);
}

// For a window that wgetch must not refresh at all, a pad reads in its place.
int ReadThroughPad(WINDOW* window, bool wide) {
  if (is_wintouched(window)) Refresh(window);
  WINDOW* pad = newpad(1, 1);
  keypad(pad, is_keypad(window));
  const int key = ReadWithoutWaiting(pad, wide);
  delwin(pad);
  return key;
}

// Refreshes as wgetch does, and returns a byte or code point, a key code negated, or ERR.
int DecodeKey(WINDOW* window, const Bytes& bytes, bool wide) {
  WriteAll(live_screen->key_pipe.writer, bytes);
  EnsureTabSize();
  if (is_pad(window) || (!NeedsOwnRefresh(window) && !IsScreenImage(window)))
    return ReadWithoutWaiting(window, wide);
  if (IsCaptured() && HasChanged(window)) Refresh(window);

  // The refresh before the read can be made safe, but not the one inside ncurses's echo.
  const bool safe = !IsScreenImage(window) && (!HasChanged(window) || PrepareRefresh(window));
  noecho();
  const int key = safe ? ReadWithoutWaiting(window, wide) : ReadThroughPad(window, wide);
  if (!live_screen->echoes) return key;
  echo();
  if (key < 0 && key != -KEY_BACKSPACE) return key;
  // What was put back is not echoed, and Return is echoed as it came.
  for (const unsigned char byte : key < 0 && !bytes.empty() ? Bytes("\b") : bytes) {
    if (AddChar(window, byte) == OK) Refresh(window);
  }
  return key;
}

// The tty's modes, for SetTtyModes.
std::optional<Bytes> TtyModes() {
  termios modes{};
  if (tcgetattr(live_screen->modes_fd, &modes) != 0) return std::nullopt;
  return Bytes(std::string(reinterpret_cast<const char*>(&modes), sizeof modes));
}

void SetTtyModes(const Bytes& saved) {
  termios modes{};
  if (saved.copy(reinterpret_cast<char*>(&modes), sizeof modes) == sizeof modes)
    tcsetattr(live_screen->modes_fd, TCSADRAIN, &modes);
}

bool SetExtendedInput(bool on) {
  termios modes{};
  if (tcgetattr(live_screen->modes_fd, &modes) != 0) return false;
  const bool was_on = (modes.c_lflag & IEXTEN) != 0;
  if (was_on == on) return was_on;
  modes.c_lflag ^= IEXTEN;
  if (tcsetattr(live_screen->modes_fd, TCSANOW, &modes) == 0) OnTty<def_prog_mode>();
  return was_on;
}

bool TtyEditsLines() {
  termios modes{};
  return tcgetattr(live_screen->modes_fd, &modes) == 0 && (modes.c_lflag & ICANON) != 0;
}

// Up to `limit` bytes of those that are waiting, or null at the end of input.
std::optional<Bytes> ReadInput(int limit) {
  if (Bytes watched; TakeWatchedInput(limit, watched)) return watched;
  if (!IsReady(live_screen->input, POLLIN, 0)) return Bytes();
  Bytes bytes(std::string(limit, '\0'));
  const ssize_t count = read(live_screen->input, bytes.data(), limit);
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return Bytes();
  if (count <= 0) return std::nullopt;
  bytes.resize(count);
  return bytes;
}

bool IsInputWaiting() { return HasWatchedInput() || IsReady(live_screen->input, POLLIN, 0); }

// Sleeps until a signal, the timeout, room for unsent output or, if wanted, input.
void Wait(int timeout_ms, bool for_input) {
  const int input = for_input ? static_cast<int>(live_screen->input) : -1;
  const int output = HasUnsent() ? +live_screen->output_fd : -1;
  pollfd sources[] = {
      {live_screen->wake_call.reader, POLLIN, 0}, {input, POLLIN, 0}, {output, POLLOUT, 0}};
  if (!SignalsPending()) WaitForAny(sources, 3, timeout_ms);
  if (sources[0].revents != 0) live_screen->wake_call.Drain();
}

int FlushInput() {
  tcflush(live_screen->input, TCIFLUSH);
  DiscardWatchedInput();
  return flushinp();
}

std::optional<Bytes> KeyBound(int code, int index) {
  char* sequence = keybound(code, index);
  if (sequence == nullptr) return std::nullopt;
  Bytes copy{sequence};
  std::free(sequence);
  return copy;
}

// Kept here too, since only ncurses 6.5 can be asked.
template <bool kOn>
int SetEcho() {
  live_screen->echoes = kOn;
  return kOn ? echo() : noecho();
}

int UndefineKey(int code) { return define_key(nullptr, code); }

}  // namespace

const Bindings bindings = {
    Bind<DecodeKey>("decodeKey"),
    Bind<HasChanged>("hasChanged"),
    Bind<TtyModes>("ttyModes"),
    Bind<SetTtyModes>("setTtyModes"),
    Bind<SetExtendedInput>("setExtendedInput"),
    Bind<TtyEditsLines>("ttyEditsLines"),
    Bind<ReadInput>("readInput"),
    Bind<IsInputWaiting>("isInputWaiting"),
    Bind<SetEcho<true>>("echo"),
    Bind<SetEcho<false>>("noecho"),
    Bind<Wait>("wait"),
    Bind<FlushInput>("flushinp"),
    Bind<KeyBound>("keybound"),
    Bind<UndefineKey>("undefineKey"),
    Bind<napms>("napms", kAnyThread),
    Bind<WithBytes<define_key>>("define_key"),
    Bind<has_key>("has_key"),
    Bind<WithBytes<key_defined>>("key_defined"),
    Bind<WithBytes<keyname>>("keyname"),
    Bind<keyok>("keyok"),
    Bind<WithBytes<unctrl>>("unctrl"),
    Bind<unget_wch>("unget_wch"),
    Bind<ungetch>("ungetch"),
};
