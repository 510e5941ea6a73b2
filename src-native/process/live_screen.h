// The descriptors and other resources of the live screen.
#pragma once

#include <napi.h>
#include <termios.h>

#include <memory>
#include <optional>

#include "library/curses_api.h"
#include "process/capture.h"
#include "process/color_markers.h"
#include "process/descriptor.h"
#include "process/rewrap.h"

// What the terminal shows of an inline screen, as of the latest update.
struct InlineRows {
  bool keeps_frame = false;
  bool hides_cursor = false;
  // How many rows are drawn, and where the cursor is among them.
  int count = 0, y = 0, x = 0;
  // Where the cursor would be with no screen: how many rows above it, and in which column.
  int shell_up = 0, shell_x = 0;
  // The terminal's width, or 0 if the tty does not know it.
  int edge = 0;
  DrawnFrames frames;
};

// How the updates of a captured screen are sent.
struct Updates {
  // The sequences of synchronized output, if it is on.
  std::string begin, end;
  bool are_put_off = false;
  // Whether one has been put off.
  bool is_due = false;
  // Marks are queries that show how far the terminal has read.
  bool have_marks = false;
  size_t unmarked_bytes = 0;
  int new_marks = 0;
};

// What a non-blocking screen has yet to write. It changes only while signals are blocked.
struct Unsent {
  std::string bytes;
  size_t written = 0;
};

struct Screen {
  using File = std::unique_ptr<FILE, int (*)(FILE*)>;

  SCREEN* curses = nullptr;
  TERMINAL* terminal = nullptr;
  // What ncurses writes to, and the terminal itself.
  File output{nullptr, fclose};
  Descriptor output_fd;
  // Null if ncurses writes straight to the terminal.
  std::unique_ptr<Capture> capture;
  // Empty if ncurses sends the real colours.
  std::optional<ColorMarkers> markers;
  bool is_non_blocking = false;
  Updates updates;
  Unsent unsent;
  Descriptor input;
  // ncurses reads this pipe instead of `input`. It is given whole keys, so it never has to wait.
  Pipe key_pipe;
  File key_file{nullptr, fclose};
  // The tty whose modes curses changes, and the modes that the shell left on it.
  Descriptor modes_fd;
  termios shell_modes{};
  // From a captured endwin until the screen resumes.
  bool lacks_program_modes = false;
  bool echoes = true;
  // Empty for a full screen.
  std::optional<InlineRows> inline_rows;
  // A signal wakes a blocking call through the first, and the event loop through the second.
  Pipe wake_call;
  Pipe wake_loop;
  // Takes the hooks of menus and forms.
  Napi::FunctionReference callback;
};

// Null when there is none.
inline Screen* live_screen = nullptr;

// Null if there is no screen, or it has none.
inline ColorMarkers* LiveMarkers() {
  return live_screen != nullptr && live_screen->markers ? &*live_screen->markers : nullptr;
}
