#include <unistd.h>

#include <cstdlib>

#include "bridge/bind.h"
#include "guards/halves.h"

namespace {

WINDOW* Duplicate(WINDOW* window) {
  WINDOW* copy = dupwin(window);
  if (copy != nullptr && wgetparent(window) != nullptr) RepairLeftEdge(copy, 0, getmaxy(copy));
  return copy;
}

int Copy(WINDOW* from, WINDOW* to, int from_top, int from_left, int top, int left, int bottom,
         int right, bool skip_blanks) {
  // ncurses's own test lets one row and one column too many through.
  if (from_top + bottom - top >= getmaxy(from) || from_left + right - left >= getmaxx(from)) {
    return ERR;
  }
  const int result = copywin(from, to, from_top, from_left, top, left, bottom, right, skip_blanks);
  if (result == OK) RepairLeftEdge(to, 0, getmaxy(to));
  return result;
}

template <auto Overlap>
int CopyOverlap(WINDOW* from, WINDOW* to) {
  const int result = Overlap(from, to);
  if (result == OK) RepairLeftEdge(to, 0, getmaxy(to));
  return result;
}

std::optional<Bytes> Dump(WINDOW* window) {
  char* bytes = nullptr;
  size_t size = 0;
  FILE* memory = open_memstream(&bytes, &size);
  if (memory == nullptr) return std::nullopt;
  const int result = putwin(window, memory);
  fclose(memory);
  Bytes dump(std::string(bytes, size));
  std::free(bytes);
  if (result == ERR) return std::nullopt;
  return dump;
}

template <auto Row, auto Column>
std::array<int, 2> Both(WINDOW* window) {
  return {Row(window), Column(window)};
}

// Moves the descriptor back over what was read past the end of a dump.
void Unread(int fd, int count) { lseek(fd, -count, SEEK_CUR); }

}  // namespace

const Bindings bindings = {
    Bind<handles::Release<delwin, WINDOW>>("delwin"),
    Bind<Duplicate>("dupwin"),
    Bind<Copy>("copywin"),
    Bind<CopyOverlap<overlay>>("overlay"),
    Bind<CopyOverlap<overwrite>>("overwrite"),
    Bind<Dump>("putwin"),
    Bind<Unread>("unread", kAnyThread),
    Bind<Both<getbegy, getbegx>>("getbegyx"),
    Bind<Both<getcury, getcurx>>("getyx"),
    Bind<Both<getmaxy, getmaxx>>("getmaxyx"),
    Bind<Both<getpary, getparx>>("getparyx"),
    Bind<derwin>("derwin"),
    Bind<getbegx>("getbegx"),
    Bind<getbegy>("getbegy"),
    Bind<getcurx>("getcurx"),
    Bind<getcury>("getcury"),
    Bind<getmaxx>("getmaxx"),
    Bind<getmaxy>("getmaxy"),
    Bind<getparx>("getparx"),
    Bind<getpary>("getpary"),
    Bind<mvderwin>("mvderwin"),
    Bind<mvwin>("mvwin"),
    Bind<newpad>("newpad"),
    Bind<newwin>("newwin"),
    Bind<wcursyncup>("wcursyncup"),
    Bind<wmove>("wmove"),
    Bind<wsyncdown>("wsyncdown"),
    Bind<wsyncup>("wsyncup"),
};
