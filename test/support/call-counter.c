// Preloaded, this counts the calls that reach ncurses. Each call appends its routine's name, as a
// line, to the file that CALL_LOG names.
#include <dlfcn.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>

static void count(const char* name) {
  static int log = -1;
  if (log < 0) log = open(getenv("CALL_LOG"), O_WRONLY | O_APPEND);
  dprintf(log, "%s\n", name);
}

// Each routine takes at most five integers or pointers, which are passed in the same registers.
#define COUNTED(name)                                                     \
  long name(long a, long b, long c, long d, long e) {                     \
    long (*real)(long, long, long, long, long) = dlsym(RTLD_NEXT, #name); \
    count(#name);                                                         \
    return real(a, b, c, d, e);                                           \
  }

// ROUTINES is defined by the test, as a row of COUNTED(name).
ROUTINES
