#include "process/color_markers.h"

#include <charconv>
#include <cstdint>

#include "library/curses_api.h"

namespace {

constexpr std::string_view kMarker = kMarksForeground.substr(0, 2);
constexpr std::string_view kCloseLink = "\x1b]8;;\x1b\\";
constexpr int kPaletteSize = 256;

void AddNumber(std::string& out, uint32_t number, int base = 10) {
  char digits[16];
  out.append(digits, std::to_chars(digits, digits + sizeof digits, number, base).ptr - digits);
}

void AddLevels(std::string& out, int color, char separator) {
  char levels[12], *end = levels;
  for (const int shift : {16, 8, 0}) {
    *end++ = separator;
    end = std::to_chars(end, end + 3, (color >> shift) & 0xFF).ptr;
  }
  out.append(levels, end - levels);
}

// Terminals treat the parts of a link with the same id as one, also on different rows.
uint32_t IdOf(std::string_view address) {
  uint32_t hash = 0;
  for (const char letter : address) hash = hash * 31 + letter;
  return hash;
}

void AddLink(std::string& out, std::string_view address) {
  AddNumber(out += "\x1b]8;id=", IdOf(address), 36);
  out.append(";").append(address).append("\x1b\\");
}

void AddUnderline(std::string& out, int color) {
  if (color < 0) {
    out += "\x1b[59";
  } else if (color < kPaletteSize) {
    AddNumber(out += "\x1b[58:5:", color);
  } else {
    AddLevels(out += "\x1b[58:2:", color, ':');
  }
  out += 'm';
}

// The length of the escape sequence that starts `bytes`. ncurses sends no strings in a frame.
size_t SequenceLength(std::string_view bytes) {
  const bool is_csi = bytes.size() > 1 && bytes[1] == '[';
  size_t at = is_csi ? 2 : 1;
  while (at < bytes.size() && bytes[at] >= ' ' && bytes[at] < (is_csi ? '@' : '0')) ++at;
  return std::min(at + 1, bytes.size());
}

}  // namespace

int ColorMarkers::Decorate(int pair, Decoration decoration) {
  has_had_link_ |= !decoration.address.empty();
  decorations_[colors + pair] = std::move(decoration);
  return colors + pair;
}

const Decoration* ColorMarkers::DecorationOf(int color) const {
  if (color < colors) return nullptr;
  const auto found = decorations_.find(color);
  return found == decorations_.end() ? nullptr : &found->second;
}

std::string ColorMarkers::BytesFor(const Decoration* decoration) const {
  // A reset does not close a link.
  std::string out(has_had_link_ ? kCloseLink : "");
  if (decoration == nullptr) return out;
  if (decoration->underline >= 0) AddUnderline(out, decoration->underline);
  if (!decoration->address.empty()) AddLink(out, decoration->address);
  return out;
}

std::string ColorMarkers::Replace(std::string_view bytes, bool ends_decoration) {
  std::string out;
  out.reserve(2 * bytes.size());
  for (;;) {
    const size_t marker = bytes.find(kMarker);
    AddDecorated(out, bytes.substr(0, marker));
    if (marker == bytes.npos) break;
    bytes.remove_prefix(marker + kMarker.size());
    int color = 0;
    const char* end = std::from_chars(bytes.data(), bytes.data() + bytes.size(), color).ptr;
    bytes.remove_prefix(end - bytes.data());
    if (bytes.empty()) break;
    AddColor(out, color, bytes[0] == 'f');
    bytes.remove_prefix(1);
  }
  if (ends_decoration) wanted_ = {};
  ShowWanted(out);
  return out;
}

void ColorMarkers::AddColor(std::string& out, int color, bool is_foreground) {
  if (const Decoration* decoration = DecorationOf(color)) {
    wanted_ = *decoration;
    color = decoration->foreground;
  } else if (is_foreground) {
    wanted_.underline = -1;
    wanted_.address.clear();
  }
  if (color < 0 || color >= colors) {
    out += is_foreground ? "\x1b[39m" : "\x1b[49m";
  } else if (color >= kPaletteSize) {
    AddLevels(out += is_foreground ? "\x1b[38;2" : "\x1b[48;2", color, ';');
    out += 'm';
  } else {
    std::string& sequence = palette_[is_foreground][color];
    if (sequence.empty()) {
      const char* made = tiparm((is_foreground ? setaf : setab).c_str(), color);
      if (made != nullptr) sequence = made;
    }
    out += sequence;
  }
}

// Copies bytes that have no marker. A decoration is switched on just before text, and a link is off
// for everything else, because terminals differ in what erasing and scrolling do to an open one.
void ColorMarkers::AddDecorated(std::string& out, std::string_view bytes) {
  const auto is_plain = [](const Decoration& it) { return it.underline < 0 && it.address.empty(); };
  while (!bytes.empty() && !(is_plain(wanted_) && is_plain(shown_))) {
    size_t length = 1;
    if (bytes[0] == '\x1b') {
      length = SequenceLength(bytes);
      const char kind = length > 2 ? bytes[1] : 0, final = bytes[length - 1];
      if (kind == '[' && final == 'm') {
        FollowSgr(bytes.substr(2, length - 3));
      } else if (kind == '[' && final == 'b') {
        // This repeats the last character, and nothing may come between the two.
      } else if (kind != '(') {
        CloseLink(out);
      }
    } else if (static_cast<unsigned char>(bytes[0]) < ' ') {
      if (bytes[0] != '\x0e' && bytes[0] != '\x0f') CloseLink(out);
    } else {
      ShowWanted(out);
      while (length < bytes.size() && static_cast<unsigned char>(bytes[length]) >= ' ') ++length;
    }
    out += bytes.substr(0, length);
    bytes.remove_prefix(length);
  }
  out += bytes;
}

// A decoration ends with the foreground that carries it. Every other colour comes as a marker.
void ColorMarkers::FollowSgr(std::string_view parameters) {
  for (size_t start = 0; start <= parameters.size();) {
    const size_t end = std::min(parameters.find(';', start), parameters.size());
    const std::string_view code = parameters.substr(start, end - start);
    const bool resets = code.find_first_not_of('0') == code.npos;
    if (resets) shown_.underline = -1;
    if (resets || code == "39") wanted_ = {};
    start = end + 1;
  }
}

void ColorMarkers::ShowWanted(std::string& out) {
  if (wanted_.underline != shown_.underline)
    AddUnderline(out, shown_.underline = wanted_.underline);
  if (wanted_.address == shown_.address) return;
  CloseLink(out);
  if (!wanted_.address.empty()) AddLink(out, shown_.address = wanted_.address);
}

void ColorMarkers::CloseLink(std::string& out) {
  if (!shown_.address.empty()) out += kCloseLink;
  shown_.address.clear();
}
