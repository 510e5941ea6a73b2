// An update of a captured screen: it can be put off, and its bytes are sent as one frame.
#pragma once

// Does what doupdate does.
int Update();

// Makes one frame of what ncurses sends in a scope. It is for a call that updates by itself, and so
// cannot be put off.
class UpdateScope {
 public:
  explicit UpdateScope(bool is_wanted = true);
  ~UpdateScope();

 private:
  bool is_open_;
};

template <auto kPaint>
int AsUpdate() {
  const UpdateScope update;
  return kPaint();
}
