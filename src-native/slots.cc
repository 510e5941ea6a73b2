// The calls that take their arguments from the slots. Only the thread that owns the screen has
// them, so these need no Turn.
#include "slots.h"

#include "add.h"
#include "bind.h"
#include "fast_text.h"
#include "screen.h"

Slots* slots = nullptr;

namespace {

void ShareSlots(Napi::Int32Array array) {
  if (array.ByteLength() != sizeof(Slots)) throw std::length_error("the slots do not match");
  live_screen->slots = Napi::Persistent(static_cast<Napi::Object>(array));
  slots = reinterpret_cast<Slots*>(array.Data());
  CheckWindowLayout();
}

// Null if the move fails.
WINDOW* WindowInPlace() {
  ApplyQueuedRenditions();
  WINDOW* window = handles::Get<WINDOW>(slots->window);
  if (slots->y == Slots::kStay || wmove(window, slots->y, slots->x) == OK) return window;
  slots->result = Slots::kOutside;
  return nullptr;
}

napi_value Flush(napi_env, napi_callback_info) {
  ApplyQueuedRenditions();
  return nullptr;
}

napi_value AddCharFromSlots(napi_env, napi_callback_info) {
  if (WINDOW* window = WindowInPlace()) {
    slots->result = AddCharFast(window, slots->value) ? OK : AddChar(window, slots->value);
  }
  return nullptr;
}

// The text is the one argument, and `value` is its length.
napi_value AddTextFromSlots(napi_env env, napi_callback_info info) {
  char16_t units[kMaxFastText + 1];
  size_t count = 1, length = 0;
  napi_value text;
  napi_get_cb_info(env, info, &count, &text, nullptr, nullptr);
  WINDOW* window = WindowInPlace();
  if (window == nullptr) return nullptr;
  try {
    if (static_cast<size_t>(slots->value) > kMaxFastText) {
      slots->result = AddText(window, Convert<std::wstring>::From(Napi::Value(env, text)));
    } else {
      napi_get_value_string_utf16(env, text, units, std::size(units), &length);
      slots->result = AddTextFast(window, {units, length});
    }
  } catch (...) {
    return Exports::Rethrow(env);
  }
  return nullptr;
}

}  // namespace

void ApplyQueue() {
  const int count = std::exchange(slots->queued_count, 0);
  WINDOW* window = handles::Get<WINDOW>(slots->queued_window);
  for (QueuedRendition* change = slots->queued; change != slots->queued + count; ++change) {
    switch (change->kind) {
      case QueuedRendition::kAttrSet:
        wattrset(window, change->mask);
        break;
      case QueuedRendition::kAttrOn:
        wattr_on(window, change->mask, nullptr);
        break;
      case QueuedRendition::kAttrOff:
        wattr_off(window, change->mask, nullptr);
        break;
      case QueuedRendition::kAttrAndPairSet:
        wattr_set(window, change->mask, 0, &change->pair);
        break;
    }
  }
}

void BindSlots(Exports& exports) {
  exports.Add<ShareSlots>("shareSlots");
  exports.AddRaw("flushRenditions", Flush);
  exports.AddRaw("addCharFromSlots", AddCharFromSlots);
  exports.AddRaw("addTextFromSlots", AddTextFromSlots);
}
