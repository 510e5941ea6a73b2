// Preloaded, this gives a Linux tty some behaviour that the source of macOS's kernel shows.
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(name)*)dlsym(RTLD_NEXT, #name))

// The tty of a session whose leader has ended. A forked leader shares it with its parent.
static dev_t* revoked;

__attribute__((constructor)) static void Start(void) {
  revoked = mmap(NULL, sizeof *revoked, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
}

// A leader that exits waits for its tty's output to be read, and then revokes the tty.
void _exit(int status) {
  const int tty = getsid(0) == getpid() ? open("/dev/tty", O_WRONLY) : -1;
  unsigned device;
  if (tty >= 0 && ioctl(tty, TIOCGDEV, &device) == 0) {
    // Linux does not count a pty's output, so this waits only while the pty takes no more.
    while (poll(&(struct pollfd){tty, POLLOUT, 0}, 1, 0) == 0) usleep(1000);
    *revoked = device;
  }
  REAL(_exit)(status);
  __builtin_unreachable();
}

int tcgetattr(int fd, struct termios* modes) {
  struct stat file;
  const int is_revoked = *revoked != 0 && fstat(fd, &file) == 0 && file.st_rdev == *revoked;
  // A leader that is killed runs no _exit, so a test says when that has happened.
  if (!is_revoked && getenv("ALL_TTYS_REVOKED") == NULL) return REAL(tcgetattr)(fd, modes);
  errno = EBADF;
  return -1;
}

// The kernel sets PENDIN when line editing comes on, and clears it when it next looks for input.
int tcsetattr(int fd, int when, const struct termios* wanted) {
  struct termios old, modes = *wanted;
  if (tcgetattr(fd, &old) != 0) return -1;
  modes.c_lflag &= ~PENDIN;
  const int is_pending = !(old.c_lflag & ICANON) || (old.c_lflag & PENDIN);
  if ((modes.c_lflag & ICANON) && is_pending) modes.c_lflag |= PENDIN;
  return REAL(tcsetattr)(fd, when, &modes);
}

// Under IEXTEN the tty takes Ctrl-Y, Ctrl-V and Ctrl-O, even without line editing.
ssize_t read(int fd, void* buffer, size_t size) {
  const ssize_t count = REAL(read)(fd, buffer, size);
  struct termios modes;
  int number;
  const int is_master = count > 0 && ioctl(fd, TIOCGPTN, &number) == 0;
  if (count <= 0 || is_master || tcgetattr(fd, &modes) != 0 || !(modes.c_lflag & IEXTEN))
    return count;
  cc_t* bytes = buffer;
  ssize_t kept = 0;
  for (ssize_t index = 0; index < count; ++index) {
    const cc_t byte = bytes[index];
    if (byte == ('Y' & 0x1f) && (modes.c_lflag & ISIG)) {
      if (tcgetpgrp(fd) == getpgrp()) kill(0, SIGTSTP);
    } else if (byte == 0 || (byte != modes.c_cc[VLNEXT] && byte != modes.c_cc[VDISCARD])) {
      bytes[kept++] = byte;
    }
  }
  if (kept == 0) errno = EAGAIN;
  return kept > 0 ? kept : -1;
}
