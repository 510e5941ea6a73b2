#include "widgets/callback.h"

#include "bridge/entry.h"
#include "process/live_screen.h"

namespace {

void SetCallback(Napi::Function callback) { live_screen->callback = Napi::Persistent(callback); }

}  // namespace

bool CallFacade(int id, int event, int value) {
  return AskFacade(live_screen->callback, {id, event, value});
}

void BindCallback(Exports& exports) { exports.Add<SetCallback>("setCallback"); }
