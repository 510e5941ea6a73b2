// The descriptors and other resources of the live screen.
#pragma once

#include <napi.h>
#include <termios.h>

#include <memory>
#include <optional>

#include "library/curses_api.h"
#include "process/descriptor.h"
#include "process/recent_frames.h"

// What the terminal shows of an inline screen, as of the latest update.
struct InlineRows {
  bool keeps_frame = false;
  bool hides_cursor = false;
  // How many rows are drawn, and where the cursor is among them.
  int count = 0, y = 0, x = 0;
  // Where the cursor would be with no screen: how many rows above it, and in which column.
  int shell_up = 0, shell_x = 0;
  RecentFrames frames;
};

struct Screen {
  using File = std::unique_ptr<FILE, int (*)(FILE*)>;

  SCREEN* curses = nullptr;
  TERMINAL* terminal = nullptr;
  File output{nullptr, fclose};
  int output_fd = -1;
  Descriptor input;
  // ncurses reads this pipe instead of `input`. It is given whole keys, so it never has to wait.
  Pipe key_pipe;
  File key_file{nullptr, fclose};
  // The tty whose modes curses changes, and the modes that the shell left on it.
  int modes_fd = -1;
  termios shell_modes{};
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
