// A minimal job-control shell: runs one command in the foreground of a new pty.
// Usage: shell ROWS COLS COMMAND...
// Standard input and output are the keyboard and the screen. Descriptor 3 takes a command a line
// (resize ROWS COLS, fg, hangup, stall, resume, ask) and reports
// "EVENT VALUE MODES_AS_AT_START BYTES".
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

// A pty also refuses output while a write is under way, so it is full only after several refusals.
enum { CONTROL = 3, REFUSALS_WHEN_FULL = 5 };

static int master, slave, child_changed[2], stalled, refusals;
static pid_t child;
static long relayed;
static struct termios initial_modes;
static char bytes[65536], keys[4096];

static void on_child(int signal) { write(child_changed[1], "", 1); }

static void relay_output(void) {
  for (ssize_t count; !stalled && (count = read(master, bytes, sizeof bytes)) > 0;) {
    relayed += fwrite(bytes, 1, count, stdout);
    fflush(stdout);
  }
}

static void report(const char* event, int value) {
  struct termios now = {0};
  tcgetattr(slave, &now);
  relay_output();
  dprintf(CONTROL, "%s %d %d %ld\n", event, value, !memcmp(&now, &initial_modes, sizeof now),
          relayed);
}

static int is_filling(void) { return stalled && refusals < REFUSALS_WHEN_FULL; }

static void report_if_full(void) {
  struct pollfd output = {slave, POLLOUT};
  refusals = poll(&output, 1, 0) == 0 ? refusals + 1 : 0;
  if (!is_filling()) report("full", 0);
}

static void resize(int rows, int cols) {
  struct winsize size = {rows, cols};
  ioctl(master, TIOCSWINSZ, &size);
}

static void obey(const char* command) {
  int rows, cols;
  if (sscanf(command, "resize %d %d", &rows, &cols) == 2) resize(rows, cols);
  if (!strcmp(command, "stall")) stalled = 1;
  if (!strcmp(command, "resume")) stalled = 0;
  if (!strcmp(command, "ask")) report("answer", 0);
  if (!strcmp(command, "fg")) {
    tcsetpgrp(slave, child);
    kill(-child, SIGCONT);
  }
  if (!strcmp(command, "hangup")) {
    close(master);
    master = -1;
    kill(-child, SIGHUP);
  }
}

static void start(char** command) {
  child = fork();
  if (child != 0) return;
  setpgid(0, 0);
  tcsetpgrp(slave, getpid());
  signal(SIGTTOU, SIG_DFL);
  signal(SIGHUP, SIG_DFL);
  for (int fd = 0; fd < 3; fd++) dup2(slave, fd);
  for (int fd = 3; fd < 16; fd++) close(fd);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  execvp(command[0], command);
  _exit(127);
}

int main(int argc, char** argv) {
  setsid();
  signal(SIGTTOU, SIG_IGN);
  signal(SIGHUP, SIG_IGN);
  signal(SIGCHLD, on_child);
  pipe(child_changed);
  master = posix_openpt(O_RDWR | O_NOCTTY);
  grantpt(master);
  unlockpt(master);
  fcntl(master, F_SETFL, O_NONBLOCK);
  slave = open(ptsname(master), O_RDWR);
  ioctl(slave, TIOCSCTTY, 0);
  tcgetattr(slave, &initial_modes);
  resize(atoi(argv[1]), atoi(argv[2]));
  start(argv + 3);
  report("started", child);

  FILE* control = fdopen(CONTROL, "r");
  setbuf(control, NULL);
  for (ssize_t unsent = 0;;) {
    struct pollfd fds[] = {{master, (stalled ? 0 : POLLIN) | (unsent ? POLLOUT : 0)},
                           {unsent ? -1 : STDIN_FILENO, POLLIN},
                           {CONTROL, POLLIN},
                           {child_changed[0], POLLIN}};
    if (poll(fds, 4, is_filling() ? 1 : -1) < 0) continue;
    if (is_filling()) report_if_full();
    relay_output();
    if (fds[2].revents) {
      if (!fgets(bytes, sizeof bytes, control)) break;
      obey(strtok(bytes, "\n"));
      // Commands that were sent before keys take effect before them.
      continue;
    }
    if (fds[1].revents && (unsent = read(STDIN_FILENO, keys, sizeof keys)) <= 0) break;
    const ssize_t sent = unsent ? write(master, keys, unsent) : 0;
    if (sent > 0) memmove(keys, keys + sent, unsent -= sent);

    int status;
    if (!fds[3].revents || read(child_changed[0], bytes, 1) < 1) continue;
    if (waitpid(child, &status, WNOHANG | WUNTRACED) != child) continue;
    tcsetpgrp(slave, getpid());
    if (WIFSTOPPED(status)) {
      report("stopped", WSTOPSIG(status));
      continue;
    }
    report(WIFEXITED(status) ? "exited" : "killed",
           WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
    return 0;
  }
  kill(-child, SIGKILL);
}
