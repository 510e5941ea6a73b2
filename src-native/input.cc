// The facade waits for input and cuts it into keys; ncurses decodes each one without waiting.
#include <cstdlib>

#include "add.h"
#include "bind.h"
#include "refresh.h"
#include "screen.h"
#include "signals.h"

namespace {

// Turns off every wait inside wgetch for a scope.
class Impatience {
 public:
  explicit Impatience(WINDOW* window)
      : window_(window),
        delay_(wgetdelay(window)),
        no_timeout_(is_notimeout(window)),
        escape_delay_(get_escdelay()),
        click_interval_(mouseinterval(0)) {
    wtimeout(window, 0);
    notimeout(window, false);
    set_escdelay(0);
  }
  ~Impatience() {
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

// Refreshes as wgetch does, and gives a byte or code point, a key code negated, or ERR.
int DecodeKey(WINDOW* window, const Bytes& bytes, bool wide) {
  WriteAll(live_screen->feed.writer, bytes);
  // The refreshes that wgetch makes are unsafe for such a window, so a pad reads in its place.
  const bool hidden = Overhangs(window) || IsScreenImage(window);
  if (hidden && is_wintouched(window)) Refresh(window);
  WINDOW* reader = hidden ? newpad(1, 1) : window;
  if (hidden) keypad(reader, is_keypad(window));
  int result = ERR;
  {
    const Impatience impatience(reader);
    wint_t code = 0;
    if (!wide) {
      result = wgetch(reader);
      if (result >= KEY_MIN) result = -result;
    } else if (const int kind = wget_wch(reader, &code); kind != ERR) {
      result = kind == KEY_CODE_YES ? -static_cast<int>(code) : static_cast<int>(code);
    }
  }
  if (!hidden) return result;
  delwin(reader);
  if (live_screen->echoes && (result >= 0 || result == -KEY_BACKSPACE)) {
    const wchar_t code = result >= 0 ? result : L'\b';
    wide ? AddCell(window, MakeCell({code}, A_NORMAL, 0)) : AddChar(window, code);
    Refresh(window);
  }
  return result;
}

// Up to `limit` bytes of those that are waiting, or null at the end of input.
std::optional<Bytes> ReadInput(int limit) {
  if (!IsReady(live_screen->input, POLLIN, 0)) return Bytes();
  Bytes bytes(std::string(limit, '\0'));
  const ssize_t count = read(live_screen->input, bytes.data(), limit);
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return Bytes();
  if (count <= 0) return std::nullopt;
  bytes.resize(count);
  return bytes;
}

// Sleeps until a signal, the timeout or, if wanted, input.
void Wait(int timeout_ms, bool for_input) {
  const int input = for_input ? static_cast<int>(live_screen->input) : -1;
  pollfd sources[] = {{live_screen->wake_call.reader, POLLIN, 0}, {input, POLLIN, 0}};
  if (!SignalsPending()) poll(sources, 2, timeout_ms);
  if (sources[0].revents != 0) live_screen->wake_call.Drain();
}

int FlushInput() {
  tcflush(live_screen->input, TCIFLUSH);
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

void BindInput(Exports& exports) {
  exports.Add<DecodeKey>("decodeKey");
  exports.Add<ReadInput>("readInput");
  exports.Add<SetEcho<true>>("echo");
  exports.Add<SetEcho<false>>("noecho");
  exports.Add<Wait>("wait");
  exports.Add<FlushInput>("flushinp");
  exports.Add<KeyBound>("keybound");
  exports.Add<UndefineKey>("undefineKey");
  exports.AddShared<napms>("napms");
  BIND(define_key);
  BIND(has_key);
  BIND(key_defined);
  BIND(keyname);
  BIND(keyok);
  BIND(unctrl);
  BIND(unget_wch);
  BIND(ungetch);
}
