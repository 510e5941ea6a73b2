// The terminal of ncursesw/testing.
#include "process/pty.h"

#include <memory>

#include "bridge/bind.h"

namespace {

// Each JavaScript thread has at most one.
thread_local std::unique_ptr<Pty> pty;

int OpenPty() {
  pty = std::make_unique<Pty>(true);
  return pty->slave();
}

void ClosePty() { pty.reset(); }
void ResizePty(int rows, int cols) { pty->Resize(rows, cols); }
void SendToPty(const Bytes& bytes) { pty->Send(bytes); }
Bytes TakePtyOutput() { return Bytes(pty->TakeOutput()); }

}  // namespace

void BindPty(Exports& exports) {
  exports.AddShared<OpenPty>("openPty");
  exports.AddShared<ClosePty>("closePty");
  exports.AddShared<ResizePty>("resizePty");
  exports.AddShared<SendToPty>("sendToPty");
  exports.AddShared<TakePtyOutput>("takePtyOutput");
}
