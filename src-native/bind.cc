#include "bind.h"

#include <exception>

void Exports::AddRaw(const char* name, napi_callback callback, void* data) {
  napi_env env = object_.Env();
  napi_value function;
  NAPI_THROW_IF_FAILED_VOID(
      env, napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, data, &function));
  object_.Set(name, function);
}

// Passes the C++ exception being handled on to JavaScript. The status is ignored because a worker
// that is being terminated can take no exception.
napi_value Exports::Rethrow(napi_env env) {
  try {
    throw;
  } catch (const Napi::Error& error) {
    napi_throw(env, error.Value());
  } catch (const std::exception& error) {
    napi_throw_range_error(env, nullptr, error.what());
  }
  return nullptr;
}
