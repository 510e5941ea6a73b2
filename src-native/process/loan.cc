#include "process/loan.h"

#include <atomic>
#include <optional>

#include "process/foreground.h"
#include "process/live_screen.h"
#include "process/pty.h"

namespace {

// Points a descriptor elsewhere for as long as it lives.
class Diversion {
 public:
  Diversion(int fd, int to) : fd_(fd), original_(dup(fd)) { PointAt(to); }
  ~Diversion() { PointAt(original_); }

 private:
  void PointAt(int target) const {
    dup2(target, fd_);
    fcntl(fd_, F_SETFD, FD_CLOEXEC);
  }

  int fd_;
  Descriptor original_;
};

// A pty, so that the calls that set modes succeed. Failing that, they give ERR.
Descriptor OpenStandIn(std::optional<Pty>& pty) {
  termios modes{};
  if (tcgetattr(live_screen->output_fd, &modes) == 0) {
    try {
      tcsetattr(pty.emplace(false).slave(), TCSANOW, &modes);
      return Descriptor(dup(pty->slave()));
    } catch (const std::system_error&) {
      pty.reset();
    }
  }
  return Descriptor(open("/dev/null", O_RDWR));
}

struct Loan {
  std::optional<Pty> pty;
  Descriptor stand_in = OpenStandIn(pty);
  Diversion input{live_screen->input, stand_in};
  std::optional<Diversion> output;
};

std::atomic<Loan*> loan{nullptr};

}  // namespace

void LendTerminal() {
  auto made = std::make_unique<Loan>();
  Descriptor tty =
      live_screen->modes_fd < 0 ? Descriptor() : Descriptor(dup(live_screen->modes_fd));
  // A redirected standard output is ncurses's and the other program's alike, and has to stay.
  const bool diverts = live_screen->output.get() != stdout;
  if (diverts) made->output.emplace(live_screen->output_fd, made->stand_in);
  LeaveLauncher(std::move(tty));
  loan = made.release();
  // An init_color on an ended screen would make ncurses forget the rest of the palette.
  if (diverts) doupdate();
}

void ReclaimTerminal() {
  if (!IsTerminalLent()) return;
  if (!isendwin()) endwin();
  delete loan.exchange(nullptr);
}

bool IsTerminalLent() { return loan != nullptr; }
bool IsOutputDiverted() { return IsTerminalLent() && loan.load()->output.has_value(); }
