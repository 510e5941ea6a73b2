// A program in a session of its own, on a terminal.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "process/descriptor.h"

struct Program {
  std::string folder;
  std::string path;
  // In these two a NUL ends each word.
  std::string arguments;
  std::string environment;
};

// A forked process leads the session, as a shell would. It ends the session when this object is
// destroyed or this process dies. It stays until then, even after End, because macOS and FreeBSD
// revoke a tty when its leader exits, and the tty's modes and last output would be lost.
class Session {
 public:
  // Throws a system_error if the program cannot be started.
  Session(int terminal, Program program);
  ~Session() { EndLeader(); }

  pid_t program() const { return program_; }

  // The program's status as waitpid returns it, once it has ended.
  std::optional<int> Status();

  // Readable once the program has ended.
  int exit_signal() const { return reports_; }

  // Hangs up on all that is left, kills it if it stays, and returns when it is gone.
  void End();

 private:
  void EndLeader();

  pid_t leader_ = 0;
  pid_t program_ = 0;
  // A write ends the program, and closing the pipe ends the leader too.
  Pipe keep_alive_;
  Descriptor reports_;
  std::optional<int> status_;
};
