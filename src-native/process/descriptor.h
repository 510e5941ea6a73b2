// File descriptors.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <string_view>
#include <system_error>
#include <utility>

#include "process/wait.h"

// Closes on destruction, and is never inherited by a child process.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int fd) : fd_(fd) {
    if (fd < 0) throw std::system_error(errno, std::generic_category());
    fcntl(fd, F_SETFD, FD_CLOEXEC);
  }
  Descriptor(Descriptor&& other) noexcept : fd_(other.Release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~Descriptor() {
    if (fd_ >= 0) close(fd_);
  }

  operator int() const { return fd_; }
  int Release() { return std::exchange(fd_, -1); }

 private:
  int fd_ = -1;
};

// Makes `fd` lead where `target` does.
inline void PointAt(int fd, int target) {
  dup2(target, fd);
  fcntl(fd, F_SETFD, FD_CLOEXEC);
}

inline void MakeNonBlocking(int fd) { fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) | O_NONBLOCK); }

// Writes everything, waiting for room when the descriptor is non-blocking.
inline bool WriteAll(int fd, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(fd, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      IsReady(fd, POLLOUT, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

// A reader that has taken nothing for this long has stalled.
constexpr int kStalledMs = 500;

// Stops if the reader has stalled, since the process must still be able to die. Returns the
// count written. Safe in a signal handler.
inline size_t WriteUnlessStalled(int fd, std::string_view bytes, int patience_ms = kStalledMs) {
  const int flags = fcntl(fd, F_GETFL);
  fcntl(fd, F_SETFL, flags | O_NONBLOCK);
  size_t count = 0;
  while (count < bytes.size() && IsReady(fd, POLLOUT, patience_ms)) {
    const ssize_t written = write(fd, bytes.data() + count, bytes.size() - count);
    if (written > 0) {
      count += written;
    } else if (written == 0 || errno != EAGAIN) {
      break;
    }
  }
  fcntl(fd, F_SETFL, flags);
  return count;
}

// A pipe that blocks at neither end.
struct Pipe {
  Pipe() {
    int ends[2];
    if (pipe(ends) != 0) throw std::system_error(errno, std::generic_category());
    reader = Descriptor(ends[0]);
    writer = Descriptor(ends[1]);
    MakeNonBlocking(reader);
    MakeNonBlocking(writer);
  }

  // Makes the reading end ready. Safe in a signal handler.
  void Wake() const { [[maybe_unused]] const ssize_t written = write(writer, "", 1); }

  void Drain() const {
    char bytes[256];
    while (read(reader, bytes, sizeof bytes) == sizeof bytes) continue;
  }

  Descriptor reader;
  Descriptor writer;
};
