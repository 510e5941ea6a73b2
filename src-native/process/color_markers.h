// Links and underline colours, which ncurses does not know. The screen's derived entry has ncurses
// send a marker in place of each colour, and the captured markers are replaced here. A pair with
// such a decoration has a foreground of its own, numbered after the terminal's real colours.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

// lib/screen/terminal/marker-entry.ts has the same two capabilities.
constexpr std::string_view kMarksForeground = "\x1b\x01%p1%df", kMarksBackground = "\x1b\x01%p1%db";

struct Decoration {
  int foreground = -1;
  // A colour's number, or -1 for that of the text.
  int underline = -1;
  // Printable ASCII, or empty for no link.
  std::string address;
};

class ColorMarkers {
 public:
  // These describe the terminal as the application sees it.
  ColorMarkers(std::string setaf, std::string setab, int colors)
      : setaf(std::move(setaf)), setab(std::move(setab)), colors(colors) {}

  const std::string setaf, setab;
  const int colors;

  // Returns the foreground to give the pair.
  int Decorate(int pair, Decoration decoration);
  // Null for a real colour.
  const Decoration* DecorationOf(int color) const;

  // Shows a decoration, or none for null, after a reset. It does not change what is remembered.
  std::string BytesFor(const Decoration* decoration) const;

  // Replaces the markers. With `ends_decoration`, no link or underline colour is left on.
  std::string Replace(std::string_view bytes, bool ends_decoration);

 private:
  void AddColor(std::string& out, int color, bool is_foreground);
  void AddDecorated(std::string& out, std::string_view bytes);
  void FollowSgr(std::string_view parameters);
  void ShowWanted(std::string& out);
  void CloseLink(std::string& out);

  std::unordered_map<int, Decoration> decorations_;
  // The sequences for the palette's colours, as foreground and as background, made when first used.
  std::string palette_[2][256];
  // What the next text needs, and what the terminal has now.
  Decoration wanted_, shown_;
  bool has_had_link_ = false;
};
