#include "bind.h"

#define QUOTE(text) #text
#define QUOTED(macro) QUOTE(macro)

using Binder = void(Exports&);

Binder BindAdd, BindAttr, BindBorder, BindCallback, BindColor, BindField, BindForm, BindFormDriver,
    BindMenu, BindPanel, BindFormat, BindInput, BindInsert, BindMouse, BindOptions, BindOwner,
    BindPty, BindReadBack, BindRefresh, BindScreen, BindSignals, BindSlk, BindTerminfo, BindText,
    BindWatcher, BindWindow;

static Napi::Object Init(Napi::Env env, Napi::Object object) {
  Exports exports(object);
  for (Binder* bind :
       {BindAdd,     BindAttr,       BindBorder,  BindCallback, BindColor,    BindField,
        BindForm,    BindFormDriver, BindMenu,    BindPanel,    BindFormat,   BindInput,
        BindInsert,  BindMouse,      BindOptions, BindOwner,    BindPty,      BindReadBack,
        BindRefresh, BindScreen,     BindSignals, BindSlk,      BindTerminfo, BindText,
        BindWatcher, BindWindow}) {
    bind(exports);
  }
#ifdef NCURSESW_SOURCE_HASH
  object.Set("sourceHash", QUOTED(NCURSESW_SOURCE_HASH));
#endif
  env.AddCleanupHook([raw = static_cast<napi_env>(env)] { ReleaseOwnership(raw); });
  return object;
}

NODE_API_MODULE(ncursesw, Init)
