// The one path from the screen to the terminal. A screen that asks for nothing beyond C lets
// ncurses write there itself. For any other, ncurses writes to a capture, and this sends the bytes.
#pragma once

#include <string>
#include <string_view>

#include "bridge/adapters.h"

bool IsCaptured();

// Points ncurses at the screen's capture, if it has one.
void StartCapturing();

// Returns all that ncurses has written or buffered. The screen must be captured.
std::string TakeCaptured();

// Sends what ncurses has written or buffered, and then `bytes`. It returns false on an error.
bool Send(std::string_view bytes = {});

// The same, but only what ncurses has flushed. It costs next to nothing if there is none.
void SendFlushed();

// Sends bytes and nothing before them. A non-blocking screen keeps what the terminal cannot take.
bool Deliver(std::string_view bytes);

// Whether such bytes are waiting. Any thread may ask.
bool HasUnsent();

// Waits until they have all been written.
void Drain();

// Writes the unsent bytes and then these, as far as the terminal takes them. Safe in a signal
// handler.
void SendFromHandler(std::string_view bytes);

// Call it after endwin, whose own attempt to set the tty's modes has failed on a capture. The
// program's modes come back when ncurses resumes.
int RestoreModesAfterCapture();

// Points ncurses at `fd` and not at the capture, for a scope.
class Uncaptured {
 public:
  explicit Uncaptured(int fd);
  ~Uncaptured();
};

int ModesDescriptor();

template <auto Function>
struct TtyAdapter;

template <typename Result, typename... Params, Result (*Function)(Params...)>
struct TtyAdapter<Function> {
  static Result Call(Params... params) {
    const Uncaptured tty(ModesDescriptor());
    return Function(params...);
  }
};

// `Function`, which reads or sets the tty's modes. ncurses does that through its output descriptor.
template <auto Function>
constexpr auto OnTty = TtyAdapter<Function>::Call;
