#include "widgets/callback.h"

#include "bridge/entry.h"
#include "process/live_screen.h"

namespace {

void SetCallback(Napi::Function callback) { live_screen->callback = Napi::Persistent(callback); }

}  // namespace

bool CallFacade(int id, int event, int value) {
  const Napi::FunctionReference& callback = live_screen->callback;
  try {
    const auto number = [&](int n) { return Napi::Number::New(callback.Env(), n); };
    const bool answer = callback.Call({number(id), number(event), number(value)}).ToBoolean();
    RunQueuedCalls();
    return answer;
  } catch (const Napi::Error&) {
    return false;
  }
}

void BindCallback(Exports& exports) { exports.Add<SetCallback>("setCallback"); }
