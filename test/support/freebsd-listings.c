// Makes /dev/fd and /proc list the folder in LISTING. On FreeBSD they are not complete by default.
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

DIR* opendir(const char* path) {
  if (strcmp(path, "/dev/fd") == 0 || strcmp(path, "/proc") == 0) path = getenv("LISTING");
  const int fd = open(path, O_RDONLY | O_DIRECTORY);
  return fd < 0 ? NULL : fdopendir(fd);
}
