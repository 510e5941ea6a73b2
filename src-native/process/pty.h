// A private terminal. A thread moves its bytes, so that neither drawing nor typing can fill a
// buffer and block the one JavaScript thread.
#pragma once

#include <sys/ioctl.h>
#include <termios.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <deque>
#include <mutex>
#include <string>
#include <thread>

#include "process/blocked_signals.h"
#include "process/descriptor.h"

class Pty {
 public:
  explicit Pty(bool keeps_output)
      : master_(posix_openpt(O_RDWR | O_NOCTTY)), keeps_output_(keeps_output) {
    grantpt(master_);
    unlockpt(master_);
    slave_ = Descriptor(open(ptsname(master_), O_RDWR | O_NOCTTY));
    MakeNonBlocking(master_);
    // No process has this terminal to be signalled through, so Ctrl-C and the like stay keys.
    tcgetattr(slave_, &default_modes_);
    termios modes = default_modes_;
    for (const int key : {VINTR, VQUIT, VSUSP, VSTART, VSTOP, VLNEXT, VDISCARD})
      modes.c_cc[key] = _POSIX_VDISABLE;
#ifdef VDSUSP
    modes.c_cc[VDSUSP] = modes.c_cc[VSTATUS] = _POSIX_VDISABLE;
#endif
    tcsetattr(slave_, TCSANOW, &modes);
    const BlockedSignals inherited;
    thread_ = std::thread([this] { Pump(); });
  }

  ~Pty() {
    {
      const std::lock_guard lock(mutex_);
      closing_ = true;
    }
    wake_.Wake();
    thread_.join();
  }

  int slave() const { return slave_; }

  // The modes that the system gives a new tty, with all its special keys.
  const termios& default_modes() const { return default_modes_; }

  void Resize(unsigned short rows, unsigned short cols) {
    const winsize size{rows, cols, 0, 0};
    ioctl(master_, TIOCSWINSZ, &size);
  }

  void Send(const std::string& bytes) {
    const std::lock_guard lock(mutex_);
    unsent_ += bytes;
    Transfer();
    wake_.Wake();
  }

  size_t CountUnsent() {
    const std::lock_guard lock(mutex_);
    return unsent_.size();
  }

  // With this much output waiting, the writer blocks until some is taken. That is safe only if the
  // writer is another process.
  void LimitOutput(size_t limit) {
    const std::lock_guard lock(mutex_);
    output_limit_ = limit;
    taken_at_ = Clock::now();
  }

  // Readable while there is output to take.
  int output_signal() const { return has_output_.reader; }

  // Counts all that has been written by now, up to the limit.
  size_t CountOutput() {
    const std::lock_guard lock(mutex_);
    Read(std::min(output_limit_, output_.size() + kMostInKernel));
    return output_.size();
  }

  std::string TakeOutput(size_t most) {
    const std::lock_guard lock(mutex_);
    if (output_.size() >= kPacedLimit) wake_.Wake();
    taken_at_ = Clock::now();
    const auto end = output_.begin() + std::min(most, output_.size());
    std::string taken(output_.begin(), end);
    output_.erase(output_.begin(), end);
    if (output_.empty()) has_output_.Drain();
    return taken;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr size_t kMostInKernel = 80 << 10, kPacedLimit = 16 << 10;
  static constexpr std::chrono::milliseconds kPacedTime{250};

  // While output is being taken, little may wait, so that a flood goes at the pace of the taker.
  size_t Limit() const {
    const bool is_paced = output_limit_ != SIZE_MAX && Clock::now() < taken_at_ + kPacedTime;
    return is_paced ? kPacedLimit : output_limit_;
  }

  void Read(size_t limit) {
    char bytes[16384];
    for (ssize_t count;
         output_.size() < limit && (count = read(master_, bytes, sizeof bytes)) > 0;) {
      if (!keeps_output_) continue;
      if (output_.empty()) has_output_.Wake();
      output_.insert(output_.end(), bytes, bytes + count);
    }
  }

  void Transfer() {
    Read(Limit());
    if (unsent_.empty()) return;
    const ssize_t written = write(master_, unsent_.data(), unsent_.size());
    if (written > 0) unsent_.erase(0, written);
  }

  void Pump() {
    for (std::unique_lock lock(mutex_); !closing_; Transfer()) {
      const bool is_full = output_.size() >= Limit();
      const int timeout_ms = is_full && output_.size() < output_limit_ ? kPacedTime.count() : -1;
      const short events = (is_full ? 0 : POLLIN) | (unsent_.empty() ? 0 : POLLOUT);
      pollfd sources[] = {{master_, events, 0}, {wake_.reader, POLLIN, 0}};
      lock.unlock();
      WaitForAny(sources, 2, timeout_ms);
      if (sources[1].revents != 0) wake_.Drain();
      lock.lock();
    }
  }

  Descriptor master_;
  const bool keeps_output_;
  Descriptor slave_;
  termios default_modes_{};
  Pipe wake_;
  Pipe has_output_;
  std::mutex mutex_;
  std::string unsent_;
  std::deque<char> output_;
  size_t output_limit_ = SIZE_MAX;
  Clock::time_point taken_at_;
  bool closing_ = false;
  std::thread thread_;
};
