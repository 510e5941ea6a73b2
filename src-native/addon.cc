#include "bridge/entry.h"
#include "curses/screen.h"
#include "fast_paths/queue.h"

#define QUOTE(text) #text
#define QUOTED(macro) QUOTE(macro)

// Each file binds its own functions in one of these.
#define BINDERS                                                                                    \
  BindAdd, BindAttr, BindBorder, BindCallback, BindCharacter, BindColor, BindEntrySource,          \
      BindField, BindForm, BindFormDriver, BindFormat, BindInput, BindInsert, BindLayout,          \
      BindMenu, BindMouse, BindOptions, BindPanel, BindPty, BindReadBack, BindRefresh, BindResize, \
      BindScreen, BindSignals, BindSlk, BindTerminfo, BindWatcher, BindWindow, BindQueue,          \
      BindStore, BindJoinedWrites

using Binder = void(Exports&);
Binder BINDERS;

static const Exports* BindAll() {
  auto* exports = new Exports;
  for (Binder* bind : {BINDERS}) bind(*exports);
  return exports;
}

static Napi::Object Init(Napi::Env, Napi::Object object) {
  // Never freed, since a worker may still be calling while the process exits.
  static const Exports* const exports = BindAll();
  ExportEntry(object, *exports, kQueueBytes, AbandonScreen);
  ExportQueue(object);
#ifdef NCURSESW_SOURCE_HASH
  object.Set("sourceHash", QUOTED(NCURSESW_SOURCE_HASH));
#endif
  return object;
}

NODE_API_MODULE(ncursesw, Init)
