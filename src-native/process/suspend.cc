#include "process/suspend.h"

#include <atomic>
#include <optional>

#include "bridge/bind.h"
#include "process/foreground.h"
#include "process/live_screen.h"
#include "process/pty.h"

namespace {

// Points a descriptor elsewhere for as long as it lives.
class Redirection {
 public:
  Redirection(int fd, int to) : fd_(fd), original_(dup(fd)) { PointAt(to); }
  ~Redirection() { PointAt(original_); }

 private:
  void PointAt(int target) const {
    dup2(target, fd_);
    fcntl(fd_, F_SETFD, FD_CLOEXEC);
  }

  int fd_;
  Descriptor original_;
};

// A pty, so that the calls that set modes succeed. If no pty can be opened, they return ERR.
Descriptor OpenPlaceholder(std::optional<Pty>& pty) {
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

struct Suspension {
  std::optional<Pty> pty;
  Descriptor placeholder = OpenPlaceholder(pty);
  Redirection input{live_screen->input, placeholder};
  std::optional<Redirection> output;
};

std::atomic<Suspension*> suspension{nullptr};

}  // namespace

void DetachScreen() {
  auto made = std::make_unique<Suspension>();
  Descriptor tty =
      live_screen->modes_fd < 0 ? Descriptor() : Descriptor(dup(live_screen->modes_fd));
  // A redirected standard output is ncurses's and the other program's alike, and has to stay.
  const bool detaches = live_screen->output.get() != stdout;
  if (detaches) made->output.emplace(live_screen->output_fd, made->placeholder);
  LeaveLauncher(std::move(tty));
  suspension = made.release();
  // An init_color on an ended screen would make ncurses forget the rest of the palette.
  if (detaches) doupdate();
}

void ReattachScreen() {
  if (!isendwin()) endwin();
  delete suspension.exchange(nullptr);
}

bool IsOutputDetached() { return suspension != nullptr && suspension.load()->output.has_value(); }

const Bindings bindings = {
    Bind<IsOutputDetached>("isOutputDetached"),
    Bind<ReturnToLauncher>("returnToLauncher"),
};
