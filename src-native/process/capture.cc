#include "process/capture.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <mutex>
#include <thread>

#include "process/blocked_signals.h"
#include "process/descriptor.h"

namespace {

#ifdef __linux__
// A file in memory. Its first byte is mapped, so looking for output needs no system call.
class FileCapture : public Capture {
 public:
  static std::unique_ptr<Capture> Open() {
    rlimit size{};
    if (getrlimit(RLIMIT_FSIZE, &size) != 0 || size.rlim_cur != RLIM_INFINITY) return nullptr;
    const int fd = memfd_create("ncursesw", 0);
    if (fd < 0) return nullptr;
    Descriptor file(fd);
    if (ftruncate(fd, 1) != 0) return nullptr;
    void* first = mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    if (first == MAP_FAILED) return nullptr;
    return std::make_unique<FileCapture>(std::move(file), static_cast<char*>(first));
  }

  FileCapture(Descriptor file, char* first) : file_(std::move(file)), first_(first) {
    *first_ = kUnwritten;
  }
  ~FileCapture() override { munmap(first_, 1); }

  int fd() const override { return file_; }
  bool HasBytes() override { return *first_ != kUnwritten; }

  std::string Take() override {
    if (!HasBytes()) return {};
    std::string bytes(lseek(file_, 0, SEEK_CUR), '\0');
    bytes.resize(std::max<ssize_t>(pread(file_, bytes.data(), bytes.size(), 0), 0));
    lseek(file_, 0, SEEK_SET);
    *first_ = kUnwritten;
    return bytes;
  }

 private:
  // No output starts with this byte, which is neither UTF-8 nor a control.
  static constexpr char kUnwritten = '\xff';

  Descriptor file_;
  char* first_;
};
#endif

// For other systems, and under a limit on the size of files. A thread keeps the pipe from filling.
class PipeCapture : public Capture {
 public:
  PipeCapture() : fd_(pipe_.writer) {
    fcntl(fd_, F_SETFL, fcntl(fd_, F_GETFL) & ~O_NONBLOCK);
    const BlockedSignals inherited;
    thread_ = std::thread([this] { Run(); });
  }
  ~PipeCapture() override {
    stop_.Wake();
    thread_.join();
  }

  int fd() const override { return fd_; }
  bool HasBytes() override { return Read(); }

  std::string Take() override {
    Read();
    const std::lock_guard lock(mutex_);
    return std::exchange(bytes_, {});
  }

 private:
  bool Read() {
    const std::lock_guard lock(mutex_);
    char piece[16384];
    for (ssize_t count; (count = read(pipe_.reader, piece, sizeof piece)) > 0;)
      bytes_.append(piece, count);
    return !bytes_.empty();
  }

  void Run() {
    for (;; Read()) {
      pollfd sources[] = {{stop_.reader, POLLIN, 0}, {pipe_.reader, POLLIN, 0}};
      WaitForAny(sources, 2, -1);
      if (sources[0].revents != 0) return;
    }
  }

  Pipe pipe_, stop_;
  const int fd_;
  std::mutex mutex_;
  std::string bytes_;
  std::thread thread_;
};

}  // namespace

std::unique_ptr<Capture> Capture::Open() {
#ifdef __linux__
  if (auto file = FileCapture::Open()) return file;
#endif
  return std::make_unique<PipeCapture>();
}
