// Something that ncurses can write to in place of the terminal, and that never makes it wait long.
#pragma once

#include <memory>
#include <string>

class Capture {
 public:
  // Throws a system_error if there is no descriptor to spare.
  static std::unique_ptr<Capture> Open();
  virtual ~Capture() = default;

  virtual int fd() const = 0;
  // This is asked after every call of ncurses, so it must be cheap.
  virtual bool HasBytes() = 0;
  // Returns what has been written since the last call.
  virtual std::string Take() = 0;
};
