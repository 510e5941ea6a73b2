#include "fast_paths/queue.h"

#include "bridge/entry.h"
#include "curses/attr.h"
#include "fast_paths/store.h"

namespace {

// lib/fast-paths/queue.ts has the same numbers and the same layout.
enum CallKind : int32_t { kAttrOn, kAttrOff, kAttrSet, kRendition, kColor, kMove, kCharacter };

struct QueuedCall {
  CallKind kind;
  int32_t window, a, b, c;
};

// The cursor and size of one window, from which the facade predicts moves and characters.
struct Cursor {
  static constexpr int32_t kNoWindow = -1;

  int32_t window;
  int32_t y, x, rows, columns;
  // A character can be stored in the columns left of this one.
  int32_t store_limit;
};

struct Queue {
  // The window whose cursor the facade wants to know.
  int32_t wanted_window;
  Cursor cursor;
  int32_t length;
  QueuedCall calls[256];
};

// Null unless this thread owns ncurses. No other thread has windows, so none has queued a call.
Queue* QueueOf(napi_env env) {
  Slots* slots = OwnerSlots(env);
  return slots == nullptr ? nullptr : reinterpret_cast<Queue*>(slots + 1);
}

void Run(const QueuedCall& call) {
  const auto& [kind, id, a, b, c] = call;
  WINDOW* window = handles::Find<WINDOW>(id);
  if (window == nullptr) return;
  switch (kind) {
    case kAttrOn:
      return void(wattron(window, a));
    case kAttrOff:
      return void(wattroff(window, a));
    case kAttrSet:
      return void(wattrset(window, a));
    case kRendition:
      return void(SetRendition(window, a, b));
    case kColor:
      return void(SetColor(window, a));
    case kMove:
      return void(wmove(window, a, b));
    case kCharacter:
      return StoreCharacter(window, a, b, c);
  }
}

Cursor CursorOf(int id) {
  WINDOW* window = handles::Find<WINDOW>(id);
  if (window == nullptr || !HasCursorInside(window) || IsScreenImage(window))
    return {Cursor::kNoWindow, 0, 0, 0, 0, 0};
  const auto& [y, x, last_y, last_x] = HeadOf(window);
  return {id, y, x, last_y + 1, last_x + 1, AllowsStores(window) ? last_x : 0};
}

// The cursor is read again after every call, so no bound function can leave it out of date.
napi_value CallAfterQueue(napi_env env, napi_callback_info info) {
  Queue* queue = QueueOf(env);
  if (queue == nullptr) return CallFromSlots(env, info);
  const int length = std::exchange(queue->length, 0);
  for (int index = 0; index < length; ++index) Run(queue->calls[index]);
  const napi_value result = CallFromSlots(env, info);
  // A call that closes the screen lets another thread take ncurses.
  if (OwnerSlots(env) == nullptr) {
    queue->cursor.window = Cursor::kNoWindow;
  } else {
    queue->cursor = CursorOf(queue->wanted_window);
  }
  return result;
}

// Like any other call, this one runs the queue first.
void DoNothing() {}

}  // namespace

const size_t kQueueBytes = sizeof(Queue);

void ExportQueue(Napi::Object addon) {
  ExportFunction(addon, "callAfterQueue", CallAfterQueue);
  addon.Set("queueOffset", sizeof(Slots));
}

const Bindings bindings = {
    Bind<DoNothing>("runQueue"),
};
