#include "bind.h"

#define QUOTE(text) #text
#define QUOTED(macro) QUOTE(macro)

// Each file binds its own functions in one of these.
#define BINDERS                                                                                    \
  BindAdd, BindAttr, BindBorder, BindCallback, BindColor, BindField, BindForm, BindFormDriver,     \
      BindFormat, BindInput, BindInsert, BindMenu, BindMouse, BindOptions, BindOwner, BindPanel,   \
      BindPty, BindReadBack, BindRefresh, BindResize, BindScreen, BindSignals, BindSlk, BindSlots, \
      BindTerminfo, BindText, BindWatcher, BindWindow

using Binder = void(Exports&);
Binder BINDERS;

static Napi::Object Init(Napi::Env env, Napi::Object object) {
  Exports exports(object);
  for (Binder* bind : {BINDERS}) bind(exports);
#ifdef NCURSESW_SOURCE_HASH
  object.Set("sourceHash", QUOTED(NCURSESW_SOURCE_HASH));
#endif
  env.AddCleanupHook([raw = static_cast<napi_env>(env)] { ReleaseOwnership(raw); });
  return object;
}

NODE_API_MODULE(ncursesw, Init)
