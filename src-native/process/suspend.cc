#include "process/suspend.h"

#include <atomic>
#include <list>
#include <optional>

#include "bridge/bind.h"
#include "process/foreground.h"
#include "process/live_screen.h"
#include "process/output.h"
#include "process/pty.h"
#include "process/update.h"

namespace {

// Points a descriptor elsewhere for as long as it lives.
class Redirection {
 public:
  Redirection(int fd, int to) : fd_(fd), original_(dup(fd)) { PointAt(fd_, to); }
  ~Redirection() { PointAt(fd_, original_); }

 private:
  int fd_;
  Descriptor original_;
};

// A pty, so that the calls that set modes succeed. If no pty can be opened, they return ERR.
Descriptor OpenPlaceholder(std::optional<Pty>& pty) {
  termios modes{};
  if (tcgetattr(live_screen->modes_fd, &modes) == 0) {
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
  std::list<Redirection> outputs;
};

std::atomic<Suspension*> suspension{nullptr};

}  // namespace

void DetachScreen() {
  auto made = std::make_unique<Suspension>();
  Descriptor tty =
      live_screen->modes_fd < 0 ? Descriptor() : Descriptor(dup(live_screen->modes_fd));
  // A redirected standard output is ncurses's and the other program's alike, and has to stay.
  const bool detaches = live_screen->output.get() != stdout;
  const int curses_fd = IsCaptured() ? -1 : fileno(live_screen->output.get());
  for (const int fd : {+live_screen->output_fd, +live_screen->modes_fd, curses_fd}) {
    if (detaches && fd >= 0) made->outputs.emplace_back(fd, made->placeholder);
  }
  LeaveLauncher(std::move(tty));
  suspension = made.release();
  // An init_color on an ended screen would make ncurses forget the rest of the palette.
  if (detaches) Update();
}

void ReattachScreen() {
  if (!isendwin()) endwin();
  if (IsCaptured()) RestoreModesAfterCapture();
  delete suspension.exchange(nullptr);
}

bool IsOutputDetached() { return suspension != nullptr && !suspension.load()->outputs.empty(); }

const Bindings bindings = {
    Bind<IsOutputDetached>("isOutputDetached"),
    Bind<ReturnToLauncher>("returnToLauncher"),
};
