// What Debian's static libstdc++ takes from glibc and musl lacks, for scripts/musl-runtime.ts.
#include <stdarg.h>
#include <stdio.h>
#include <sys/auxv.h>

// The add-on must find musl as it is.
#pragma GCC visibility push(hidden)

char __libc_single_threaded = 0;

// Only its unwinder asks, and Bun throws no C++ exceptions.
int _dl_find_object(void* address, void* result) { return -1; }

int __sprintf_chk(char* out, int flag, size_t size, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = vsnprintf(out, size, format, arguments);
  va_end(arguments);
  return length;
}

// Bun's thread-local objects are left undestroyed.
int __cxa_thread_atexit_impl(void (*destroy)(void*), void* object, void* library) { return 0; }

unsigned long __getauxval(unsigned long type) { return getauxval(type); }
