#include "process/signal_keys.h"

#include <signal.h>

#include <atomic>
#include <climits>
#include <cstdlib>
#include <mutex>
#include <thread>

#include "bridge/bind.h"
#include "process/blocked_signals.h"
#include "process/handover.h"
#include "process/live_screen.h"

namespace {

constexpr size_t kMaxKept = 1 << 20, kLongestKey = 32;
constexpr int kRetryMs = 20;

std::atomic<bool> has_input{false};
// Whoever holds input drops it when this has changed, since a signal handler cannot.
std::atomic<int> abandonments{0};

// An inline screen sets NOFLSH only to keep its output, so its input is abandoned all the same.
bool KeepsInput(const termios& modes) {
  return (modes.c_lflag & NOFLSH) && !live_screen->inline_rows;
}

int Abandonments() { return abandonments; }

// The control character that a key stands for, given what follows its CSI, or -1.
int ControlOf(const char* body) {
  constexpr unsigned long kCtrl = 4, kLocks = 64 | 128;
  char* at = nullptr;
  unsigned long code = std::strtoul(body, &at, 10);
  if (*at == ':') std::strtoul(at + 1, &at, 10);
  if (*at == ':') {
    const unsigned long on_us_layout = std::strtoul(at + 1, &at, 10);
    if (code > 0x7F) code = on_us_layout;
  }
  if (*at != ';' || ((std::strtoul(at + 1, &at, 10) - 1) & ~kLocks) != kCtrl) return -1;
  constexpr unsigned long kRelease = 3;
  if (*at == ':' && std::strtoul(at + 1, &at, 10) == kRelease) return -1;
  return (*at == 'u' || *at == ';') && code > '@' && code <= '~' ? static_cast<int>(code & 0x1F)
                                                                 : -1;
}

int SignalOf(int control, const termios& modes) {
  if (!(modes.c_lflag & ISIG)) return 0;
  if (control == modes.c_cc[VINTR]) return SIGINT;
  if (control == modes.c_cc[VQUIT]) return SIGQUIT;
  return control == modes.c_cc[VSUSP] ? SIGTSTP : 0;
}

// If it can, a description of its own that never blocks, since another reader may get in first.
Descriptor Reopen(int tty) {
  char name[PATH_MAX];
  const bool named = ttyname_r(tty, name, sizeof name) == 0;
  const int fd = named ? open(name, O_RDONLY | O_NONBLOCK | O_NOCTTY) : -1;
  return Descriptor(fd >= 0 ? fd : dup(tty));
}

class KeyReader {
 public:
  KeyReader() : tty_(Reopen(live_screen->input)) {
    const BlockedSignals blocked;
    thread_ = std::thread([this] { Run(); });
  }

  ~KeyReader() {
    Set(closing_, true);
    thread_.join();
    has_input = false;
  }

  void Switch(bool on) { Set(on_, on); }

  bool Take(size_t limit, std::string& bytes) {
    const std::lock_guard lock(mutex_);
    DropAbandoned();
    if (taken_ == kept_.size() && MayRead()) Read();
    bytes = kept_.substr(taken_, limit);
    taken_ += bytes.size();
    has_input = taken_ < kept_.size();
    return !bytes.empty() || MayRead();
  }

  void Discard() {
    const std::lock_guard lock(mutex_);
    taken_ = kept_.size();
    has_input = false;
  }

 private:
  void Set(bool& flag, bool value) {
    const std::lock_guard lock(mutex_);
    flag = value;
    wake_.Wake();
  }

  void DropAbandoned() {
    const int count = abandonments;
    if (std::exchange(abandonments_seen_, count) != count) taken_ = kept_.size();
  }

  // What is typed for the shell or a child must stay with the tty.
  bool MayRead() const {
    if (!on_ || ended_ || CurrentPhase() != Phase::kScreen) return false;
    const pid_t foreground = tcgetpgrp(tty_);
    return (foreground <= 0 || foreground == getpgrp()) && kept_.size() - taken_ < kMaxKept;
  }

  void Read() {
    if (!IsReady(tty_, POLLIN, 0)) return;
    char bytes[4096];
    const ssize_t count = read(tty_, bytes, sizeof bytes);
    ended_ = count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR);
    DropAbandoned();
    kept_.erase(0, std::exchange(taken_, 0));
    for (ssize_t index = 0; index < count; ++index) Keep(bytes[index]);
    has_input = !kept_.empty();
  }

  void Keep(char byte) {
    kept_.push_back(byte);
    if (byte == '\x1b') key_.clear();
    if (key_.size() < kLongestKey) key_.push_back(byte);
    if (byte != 'u') return;
    const std::string key = std::exchange(key_, {});
    const int control = key.rfind("\x1b[", 0) == 0 ? ControlOf(key.c_str() + 2) : -1;
    termios modes{};
    if (control < 0 || tcgetattr(tty_, &modes) != 0) return;
    const int signal = SignalOf(control, modes);
    if (signal == 0) return;
    if (!KeepsInput(modes)) {
      kept_.clear();
      abandonments_seen_ = ++abandonments;
    } else if (kept_.size() >= key.size()) {
      // The start of a key that came in pieces may have been taken, and then needs its end.
      kept_.resize(kept_.size() - key.size());
    }
    if (const pid_t foreground = tcgetpgrp(tty_); foreground > 0) killpg(foreground, signal);
  }

  void Run() {
    bool declined = false;
    for (std::unique_lock lock(mutex_); !closing_;) {
      const bool listens = on_ && !ended_ && !declined;
      pollfd sources[] = {{wake_.reader, POLLIN, 0}, {listens ? +tty_ : -1, POLLIN, 0}};
      lock.unlock();
      WaitForAny(sources, 2, declined ? kRetryMs : -1);
      wake_.Drain();
      lock.lock();
      declined = sources[1].revents != 0 && !MayRead();
      if (sources[1].revents == 0 || declined) continue;
      Read();
      live_screen->wake_call.Wake();
      live_screen->wake_loop.Wake();
    }
  }

  Descriptor tty_;
  Pipe wake_;
  std::mutex mutex_;
  bool on_ = false, ended_ = false, closing_ = false;
  std::string kept_;
  size_t taken_ = 0;
  int abandonments_seen_ = abandonments;
  // The latest bytes from an ESC on.
  std::string key_;
  std::thread thread_;
};

KeyReader* key_reader = nullptr;

}  // namespace

void WatchSignalKeys(bool on) {
  if (key_reader == nullptr && on && isatty(live_screen->input)) key_reader = new KeyReader;
  if (key_reader != nullptr) key_reader->Switch(on);
}

std::string StopWatchingSignalKeys() {
  std::string unread;
  if (key_reader == nullptr) return unread;
  key_reader->Switch(false);
  key_reader->Take(unread.max_size(), unread);
  delete std::exchange(key_reader, nullptr);
  return unread;
}

bool TakeWatchedInput(size_t limit, std::string& bytes) {
  return key_reader != nullptr && CurrentPhase() != Phase::kChild && key_reader->Take(limit, bytes);
}

bool HasWatchedInput() { return has_input; }

void DiscardWatchedInput() {
  if (key_reader != nullptr) key_reader->Discard();
}

void AbandonTypedInput() {
  const BlockedSignals blocked;
  termios modes{};
  // The key was pressed on the controlling terminal, which need not be the screen's.
  if (tcgetpgrp(live_screen->input) <= 0 || tcgetattr(live_screen->input, &modes) != 0) return;
  if (KeepsInput(modes)) return;
  if (modes.c_lflag & NOFLSH) tcflush(live_screen->input, TCIFLUSH);
  ++abandonments;
}

const Bindings bindings = {
    Bind<WatchSignalKeys>("watchSignalKeys"),
    Bind<Abandonments>("abandonments"),
};
