// Terminfo, termcap and vidattr. The facade says which terminal each call is about, so ncurses's
// own cur_term can stay the screen's.
#include "curses/terminfo.h"

#include <algorithm>
#include <climits>
#include <cstring>

#include "bridge/bind.h"
#include "process/live_screen.h"
#include "process/output.h"

// Last, because of its macros.
#include <term.h>
#include <termcap.h>

#ifdef __ELF__
#undef cur_term
VARIABLE_OR_FUNCTION(TERMINAL*, cur_term)
#define cur_term Read_cur_term()

// Only ncurses's own programs are given declarations of these.
[[gnu::weak]] int ReadEntry(const char* name, char* path, TERMTYPE* entry) asm("_nc_read_entry2");
[[gnu::weak]] void FreeEntry(TERMTYPE* entry) asm("_nc_free_termtype2");
#endif

namespace {

class TerminalScope {
 public:
  explicit TerminalScope(TERMINAL* terminal) { Use(terminal); }
  ~TerminalScope() { Use(live_screen ? live_screen->terminal : nullptr); }

 private:
  static void Use(TERMINAL* terminal) {
    if (terminal != cur_term) set_curterm(terminal);
  }
};

template <auto Function>
struct WithTerminal;

template <typename Result, typename... Params, Result (*Function)(Params...)>
struct WithTerminal<Function> {
  static Result Call(TERMINAL* terminal, Params... params) {
    const TerminalScope scope(terminal);
    return Function(params...);
  }
};

// A string result is copied while the terminal is current, because its buffer may follow cur_term.
template <auto Function>
constexpr auto OnTerminal = WithTerminal<WithBytes<Function>>::Call;

// The screen that draws on cur_term, if any: it has the colours and the remembered rendition.
SCREEN* ScreenOfTerminal() {
  return live_screen && live_screen->terminal == cur_term ? live_screen->curses : nullptr;
}

ColorMarkers* MarkersOfTerminal() { return ScreenOfTerminal() ? LiveMarkers() : nullptr; }

// The application sees the entry as it was before the markers were added.
const char* WithoutMarker(const char* value) {
  const ColorMarkers* markers = MarkersOfTerminal();
  if (markers == nullptr || value == nullptr || value == reinterpret_cast<char*>(-1)) return value;
  if (value == kMarksForeground) return markers->setaf.c_str();
  return value == kMarksBackground ? markers->setab.c_str() : value;
}

const char* TerminfoString(const char* name) { return WithoutMarker(tigetstr(name)); }
const char* TermcapString(const char* name) { return WithoutMarker(tgetstr(name, nullptr)); }

int TerminfoNumber(const char* name) {
  const bool is_changed = MarkersOfTerminal() && std::strcmp(name, "colors") == 0;
  return is_changed ? MarkersOfTerminal()->colors : tigetnum(name);
}

int TermcapNumber(const char* name) {
  const bool is_changed = MarkersOfTerminal() && std::strncmp(name, "Co", 2) == 0;
  return is_changed ? MarkersOfTerminal()->colors : tgetnum(name);
}

Bytes collected;

int Collect(SCREEN*, int byte) {
  collected.push_back(static_cast<char>(byte));
  return byte;
}

// ncurses loads an entry whose extended names it could not read, and crashes on the next look-up.
bool HasAllNames(const TERMINAL* terminal) {
  const auto& entry = *reinterpret_cast<const TERMTYPE*>(terminal);
  const int count = entry.ext_Booleans + entry.ext_Numbers + entry.ext_Strings;
  return std::all_of(entry.ext_Names, entry.ext_Names + count, [](const char* name) {
    return name != nullptr && name != reinterpret_cast<char*>(-1);
  });
}

constexpr int kDamagedEntry = -2;

// Loads an entry and returns its handle and C's `errret`, or kDamagedEntry. The handle is 0 on
// failure.
template <bool (*Load)(const char*, int, int*)>
std::vector<int> LoadTerminal(const Bytes& name, int fd) {
  const int rows = LINES, cols = COLS, tab_size = TABSIZE;
  const TerminalScope scope(nullptr);
  int status = 0;
  const bool loaded = Load(name.c_str(), fd, &status);
  if (loaded && !HasAllNames(cur_term)) {
    status = kDamagedEntry;
    UP = BC = nullptr;
  }
  if (!loaded || status == kDamagedEntry) del_curterm(cur_term);
  if (live_screen != nullptr) {
    LINES_of(live_screen->curses) = rows;
    COLS_of(live_screen->curses) = cols;
    set_tabsize(tab_size);
  } else if (cur_term != nullptr) {
    // Without a screen, the remembered rendition is shared by all terminals.
    vid_puts_sp(nullptr, A_NORMAL, 0, nullptr, [](SCREEN*, int byte) { return byte; });
  }
  return {handles::IdOf(cur_term), status};
}

bool SetUp(const char* name, int fd, int* status) { return setupterm(name, fd, status) == OK; }

bool GetEntry(const char* name, int, int* status) {
  // Given a buffer that is among its last four, tgetent frees the terminal loaded with it.
  static char buffers[8];
  static size_t loaded = 0;
  *status = tgetent(&buffers[loaded % sizeof buffers], name);
  if (*status == 1) ++loaded;
  return *status == 1;
}

int DeleteTerminal(TERMINAL* terminal) {
  // tgoto reads these, and they point into the terminal that tgetent loaded last.
  UP = BC = nullptr;
  return handles::Release<del_curterm>(terminal);
}

// A reentrant longname describes the screen, whichever terminal is current.
char* LongName() {
  char* names = reinterpret_cast<TERMTYPE*>(cur_term)->term_names;
  char* last_bar = std::strrchr(names, '|');
  return last_bar != nullptr ? last_bar + 1 : names;
}

// Whether the database has the entry that setupterm has just refused.
bool HasRefusedEntry(const Bytes& name) {
#ifdef __ELF__
  // A reentrant build keeps no trace of it in ttytype.
  if (IsReentrant() && ReadEntry != nullptr && FreeEntry != nullptr) {
    char path[PATH_MAX];
    TERMTYPE entry;
    const bool found = name.size() <= NAME_MAX && ReadEntry(name.c_str(), path, &entry) == 1;
    if (found) FreeEntry(&entry);
    return found;
  }
#endif
  return ("|" + Bytes(ttytype) + "|").find("|" + name + "|") != Bytes::npos;
}

// `texts` has the parameters that are strings, in their places.
char* Instantiate(const char* format, const std::vector<int>& numbers, Napi::Array texts) {
  constexpr uint32_t kCount = 9;
  Bytes strings[kCount];
  intptr_t p[kCount] = {};
  std::copy_n(numbers.begin(), std::min<size_t>(numbers.size(), kCount), p);
  for (uint32_t i = 0; i < std::min(texts.Length(), kCount); ++i) {
    if (!texts.Get(i).IsString()) continue;
    strings[i] = Convert<Bytes>::From(texts.Get(i));
    p[i] = reinterpret_cast<intptr_t>(strings[i].c_str());
  }
  return tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
}

Bytes RenditionChange(attr_t attrs, int pair) {
  vid_puts_sp(ScreenOfTerminal(), attrs, 0, &pair, Collect);
  // ncurses puts the reset to the default colours in the screen's buffer. It has to go first.
  if (ScreenOfTerminal() != nullptr) Send();
  const Bytes bytes = std::exchange(collected, {});
  return MarkersOfTerminal() ? Bytes(MarkersOfTerminal()->Replace(bytes, false)) : bytes;
}

Bytes Padded(const char* capability, int affected_lines) {
  if (live_screen == nullptr) {
    // With no screen, tputs pads and tputs_sp does not.
    tputs(capability, affected_lines, [](int byte) { return Collect(nullptr, byte); });
  } else {
    tputs_sp(ScreenOfTerminal(), capability, affected_lines, Collect);
  }
  return std::exchange(collected, {});
}

int Write(const Bytes& bytes, int fd) {
  return (ScreenOfTerminal() ? Deliver(bytes) : WriteAll(fd, bytes)) ? OK : ERR;
}

int Put(const char* capability, int fd) {
  if (std::strstr(capability, "$<") == nullptr) return Write(Padded(capability, 1), fd);
  // Byte by byte, so that a delay falls where the capability asks for it.
  static int target;
  static bool failed;
  target = fd;
  failed = false;
  tputs_sp(ScreenOfTerminal(), capability, 1, [](SCREEN*, int byte) {
    failed = failed || Write(Bytes(std::string(1, static_cast<char>(byte))), target) == ERR;
    return byte;
  });
  return failed ? ERR : OK;
}

// Sends what the screen has buffered first, while the screen still has its own terminal.
template <auto Function>
int AfterBuffered(TERMINAL* terminal, const Bytes& bytes, int fd) {
  if (live_screen != nullptr) Send();
  return OnTerminal<Function>(terminal, bytes, fd);
}

// mvcur writes to C's stdout, wherever the screen is.
int MoveCursor(int old_y, int old_x, int new_y, int new_x) {
  Send();
  const Descriptor real_stdout(dup(STDOUT_FILENO));
  dup2(fileno(live_screen->output.get()), STDOUT_FILENO);
  const int result = mvcur(old_y, old_x, new_y, new_x);
  fflush(stdout);
  dup2(real_stdout, STDOUT_FILENO);
  Send();
  return result;
}

}  // namespace

TERMINAL* CurrentTerminal() { return cur_term; }

const Bindings bindings = {
    Bind<LoadTerminal<SetUp>>("setupterm"),
    Bind<LoadTerminal<GetEntry>>("tgetent"),
    Bind<DeleteTerminal>("del_curterm"),
    Bind<HasRefusedEntry>("hasRefusedEntry"),
    Bind<OnTerminal<Instantiate>>("tparm"),
    Bind<OnTerminal<Padded>>("tputs"),
    Bind<AfterBuffered<Put>>("putp"),
    Bind<OnTerminal<RenditionChange>>("vid_puts"),
    Bind<OnTerminal<TermcapString>>("tgetstr"),
    Bind<AfterBuffered<Write>>("write"),
    Bind<OnTerminal<baudrate>>("baudrate"),
    Bind<OnTerminal<erasechar>>("erasechar"),
    Bind<OnTerminal<has_ic>>("has_ic"),
    Bind<OnTerminal<has_il>>("has_il"),
    Bind<OnTerminal<killchar>>("killchar"),
    Bind<OnTerminal<LongName>>("longname"),
    Bind<OnTerminal<termname>>("termname"),
    Bind<OnTerminal<tgetflag>>("tgetflag"),
    Bind<OnTerminal<TermcapNumber>>("tgetnum"),
    Bind<OnTerminal<tgoto>>("tgoto"),
    Bind<OnTerminal<tigetflag>>("tigetflag"),
    Bind<OnTerminal<TerminfoNumber>>("tigetnum"),
    Bind<OnTerminal<TerminfoString>>("tigetstr"),
    Bind<MoveCursor>("mvcur"),
    Bind<use_extended_names>("use_extended_names"),
};
