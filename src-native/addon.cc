#include "bridge/entry.h"
#include "curses/screen.h"
#include "fast_paths/queue.h"

#define QUOTE(text) #text
#define QUOTED(macro) QUOTE(macro)

static Napi::Object Init(Napi::Env, Napi::Object object) {
  ExportEntry(object, kQueueBytes, AbandonScreen);
  ExportQueue(object);
#ifdef NCURSESW_SOURCE_HASH
  object.Set("sourceHash", QUOTED(NCURSESW_SOURCE_HASH));
#endif
  return object;
}

NODE_API_MODULE(ncursesw, Init)
