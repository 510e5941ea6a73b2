#include "widgets/callback.h"

#include "bridge/bind.h"
#include "process/live_screen.h"

namespace {

void SetCallback(Napi::Function callback) { live_screen->callback = Napi::Persistent(callback); }

}  // namespace

bool CallFacade(int id, int event, int value) {
  const Napi::FunctionReference& callback = live_screen->callback;
  const auto number = [&](int integer) { return Napi::Number::New(callback.Env(), integer); };
  try {
    return callback.Call({number(id), number(event), number(value)}).ToBoolean();
  } catch (const Napi::Error&) {
    // The thread is being terminated. The facade catches any other exception, and throws it later.
    return false;
  }
}

const Bindings bindings = {
    Bind<SetCallback>("setCallback"),
};
