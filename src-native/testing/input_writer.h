// Types into a pty, pausing where a person would. It has a thread, since the app may be blocking
// the JavaScript one, and a test's timers may be mocks.
#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <optional>

#include "process/pty.h"

class InputWriter {
 public:
  struct Backlog {
    int unsent;
    int unread;
    bool pausing;
  };

  explicit InputWriter(Pty& pty) : pty_(pty) {
    const BlockedSignals inherited;
    thread_ = std::thread([this] { Run(); });
  }

  ~InputWriter() {
    {
      const std::lock_guard lock(mutex_);
      closing_ = true;
    }
    changed_.notify_one();
    thread_.join();
  }

  // With a pause, what follows waits until these bytes have been read, and then that much longer.
  void Write(const std::string& bytes, int pause_ms) {
    const std::lock_guard lock(mutex_);
    chunks_.push_back({bytes, Milliseconds(pause_ms)});
    Advance();
    changed_.notify_one();
  }

  void EndPause() {
    const std::lock_guard lock(mutex_);
    pause_ = {};
    Advance();
  }

  Backlog backlog() {
    const std::lock_guard lock(mutex_);
    return {static_cast<int>(chunks_.size()), Unread(), pause_.count() > 0};
  }

 private:
  using Clock = std::chrono::steady_clock;
  using Milliseconds = std::chrono::milliseconds;
  // A program that has stopped reading must still get its Ctrl-C.
  static constexpr Milliseconds kReadTimeout{2000};

  struct Chunk {
    std::string bytes;
    Milliseconds pause;
  };

  int Unread() const {
    // Linux counts bytes that are still on their way only after a poll.
    if (!IsReady(pty_.slave(), POLLIN, 0)) return 0;
    int count = 0;
    ioctl(pty_.slave(), FIONREAD, &count);
    return count;
  }

  bool PauseIsOver() {
    const auto now = Clock::now();
    if (!read_at_ && Unread() == 0) read_at_ = now;
    return read_at_ ? now >= *read_at_ + pause_ : now >= unread_since_ + kReadTimeout;
  }

  void Advance() {
    if (pause_.count() > 0 && PauseIsOver()) pause_ = {};
    for (; pause_.count() == 0 && !chunks_.empty(); chunks_.pop_front()) {
      if (Unread() == 0) unread_since_ = Clock::now();
      pty_.Send(chunks_.front().bytes);
      pause_ = chunks_.front().pause;
      read_at_.reset();
    }
  }

  void Run() {
    for (std::unique_lock lock(mutex_); !closing_; Advance()) {
      // Nothing tells the writer of a pty that it has been read.
      if (pause_.count() > 0) {
        changed_.wait_for(lock, Milliseconds(1));
      } else {
        changed_.wait(lock);
      }
    }
  }

  Pty& pty_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Chunk> chunks_;
  Milliseconds pause_{};
  Clock::time_point unread_since_;
  std::optional<Clock::time_point> read_at_;
  bool closing_ = false;
  std::thread thread_;
};
