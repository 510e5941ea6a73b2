#include "one_write.h"

#include <initializer_list>

#include "blocked_signals.h"
#include "descriptor.h"
#include "window_head.h"

void JoinWritesOfEachUpdate(int output_fd) {
  const BlockedSignals blocked;
  const int real = dup(output_fd);
  const int nowhere = open("/dev/null", O_RDWR);
  if (real >= 0 && nowhere >= 0 && HeadIsAsKnown()) {
    delay_output(0);
    typeahead(-1);
    dup2(nowhere, output_fd);
    endwin();
    // The first real update must find the cursor's row unknown, and the terminal yet to be cleared.
    HeadOf(newscr).cursor_y = -1;
    doupdate();
    for (WINDOW* image : {curscr, newscr}) {
      wmove(image, 0, 0);
      clearok(image, true);
    }
    dup2(real, output_fd);
    fcntl(output_fd, F_SETFD, FD_CLOEXEC);
  }
  close(real);
  close(nowhere);
}
