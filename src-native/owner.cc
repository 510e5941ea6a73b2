#include "owner.h"

#include <atomic>

#include "bind.h"
#include "screen.h"
#include "slots.h"

namespace {

std::atomic<napi_env> owner{nullptr};
std::recursive_mutex unowned_calls;

// Messages belong to the facade, which hands each thread's add-on a function that makes the error.
void SetInUseError(Napi::Function make) {
  make.Env().SetInstanceData(new Napi::FunctionReference(Napi::Persistent(make)));
}

}  // namespace

Turn::Turn(Napi::Env env) : env_(env) {
  if (owner == env_) {
    ApplyQueuedRenditions();
    return;
  }
  lock_ = std::unique_lock(unowned_calls);
  if (owner != nullptr) {
    throw Napi::Error(env, env.GetInstanceData<Napi::FunctionReference>()->Call({}));
  }
}

Turn::~Turn() { owner.store(handles::Any() ? env_ : nullptr, std::memory_order_release); }

void ReleaseOwnership(napi_env env) {
  if (owner != env) return;
  AbandonScreen();
  handles::ForgetAll();
  owner = nullptr;
}

void BindOwner(Exports& exports) { exports.AddShared<SetInUseError>("setInUseError"); }
