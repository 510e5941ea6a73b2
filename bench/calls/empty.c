// An add-on whose one function does nothing: the least that a call into native code costs.
#include <node_api.h>

static napi_value empty(napi_env env, napi_callback_info info) { return NULL; }

NAPI_MODULE_INIT() {
  napi_value function;
  napi_create_function(env, "empty", NAPI_AUTO_LENGTH, empty, NULL, &function);
  return function;
}
