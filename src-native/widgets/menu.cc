#include <algorithm>
#include <climits>
#include <unordered_map>

#include "bridge/bind.h"
#include "guards/halves.h"
#include "guards/immedok.h"
#include "widgets/callback.h"

// After curses_api.h, which configures the <curses.h> that this includes.
#include <menu.h>

template <>
inline constexpr bool kIsHandle<MENU> = true;
template <>
inline constexpr bool kIsHandle<ITEM> = true;

namespace {

// The library keeps these by pointer.
std::unordered_map<ITEM*, std::unique_ptr<std::pair<std::string, std::string>>> item_texts;
std::unordered_map<MENU*, std::vector<ITEM*>> menu_items_owned;

std::string Printable(const std::wstring& text) {
  return ToMultibyte(ReplaceUnassigned(WithCaretNotation(text, false)));
}

ITEM* NewItem(const std::wstring& name, const std::wstring& description) {
  UseLocale();
  auto texts = std::make_unique<std::pair<std::string, std::string>>(Printable(name),
                                                                     Printable(description));
  ITEM* item = new_item(texts->first.c_str(), texts->second.c_str());
  if (item != nullptr) item_texts[item] = std::move(texts);
  return item;
}

int FreeItem(ITEM* item) {
  const int result = handles::Release<free_item>(item);
  if (result == E_OK) item_texts.erase(item);
  return result;
}

MENU* NewMenu() {
  return WithHooks<MENU, set_menu_init, set_menu_term, set_item_init, set_item_term>(
      new_menu(nullptr));
}

int FreeMenu(MENU* menu) {
  const int result = handles::Release<free_menu>(menu);
  if (result == E_OK) menu_items_owned.erase(menu);
  return result;
}

int SetItems(MENU* menu, std::vector<ITEM*> items) {
  items.push_back(nullptr);
  const int result = set_menu_items(menu, items.size() > 1 ? items.data() : nullptr);
  if (result == E_OK) menu_items_owned[menu] = std::move(items);
  return result;
}

// The library lays the menu out before it stores a change of O_ROWMAJOR. Where that leaves an
// empty column, it would link items that do not exist.
int SetOptions(MENU* menu, Menu_Options options) {
  const Menu_Options added = options & ~menu_opts(menu);
  const int result = set_menu_opts(menu, options);
  // It would also keep the items linked in a ring, and then draw until the ring ends.
  if (result == E_OK && menu != nullptr && (added & O_NONCYCLIC)) menu->status |= kLinkNeeded;

  if (result == E_OK && menu != nullptr && menu->items != nullptr && !(options & O_ROWMAJOR) &&
      (menu->cols - 1) * menu->rows >= menu->nitems) {
    set_menu_format(menu, 0, 0);
  }
  return result;
}

// The library sums its sizes in shorts.
int Post(MENU* menu) {
  constexpr int64_t kMaxCells = 1 << 25;
  const int64_t width = int64_t{menu->cols} * (menu->itemlen + menu->spc_cols) - menu->spc_cols;
  const int64_t height = int64_t{menu->rows} * menu->spc_rows;
  if (menu->items != nullptr &&
      (std::max(width, height) > SHRT_MAX || width * height > kMaxCells)) {
    return E_NO_ROOM;
  }
  return post_menu(menu);
}

int Unpost(MENU* menu) {
  const ImmedokGuard safe(menu_sub(menu));
  RepairBeforeErase(menu_sub(menu));
  return unpost_menu(menu);
}

// A posted menu copies from a pad that was sized for its window, which may have grown since.
struct FitPadToWindow {
  explicit FitPadToWindow(ITEM* item) : FitPadToWindow(item != nullptr ? item->imenu : nullptr) {}
  explicit FitPadToWindow(MENU* menu) {
    if (menu == nullptr || menu->sub == nullptr) return;
    const int rows = std::min<int>(menu->height, getmaxy(menu_sub(menu)));
    if (rows <= getmaxy(menu->sub)) return;
    mvderwin(menu->sub, 0, 0);
    wresize(menu->sub, rows, getmaxx(menu->sub));
  }
};

// A function of a menu or an item that may show the menu again.
template <auto Function>
constexpr auto Shows = WithGuard<FitPadToWindow, Function>;

int Drive(MENU* menu, int request) {
  // With no mouse, the library acts on an uninitialised event.
  return request == KEY_MOUSE && !has_mouse() ? E_REQUEST_DENIED : menu_driver(menu, request);
}

int SetMark(MENU* menu, const std::wstring& mark) {
  return set_menu_mark(menu, Printable(mark).c_str());
}

std::wstring Mark(MENU* menu) { return FromMultibyte(menu_mark(menu) ? menu_mark(menu) : ""); }

std::array<int, 2> Format(MENU* menu) {
  int rows = 0, cols = 0;
  menu_format(menu, &rows, &cols);
  return {rows, cols};
}

}  // namespace

const Bindings bindings = {
    Bind<NewItem>("new_item"),
    Bind<FreeItem>("free_item"),
    Bind<NewMenu>("newMenu"),
    Bind<FreeMenu>("free_menu"),
    Bind<SetItems>("set_menu_items"),
    Bind<Post>("post_menu"),
    Bind<Unpost>("unpost_menu"),
    Bind<Shows<Drive>>("menu_driver"),
    Bind<Shows<SetMark>>("set_menu_mark"),
    Bind<Mark>("menu_mark"),
    Bind<Format>("menu_format"),
    Bind<WithResults<menu_spacing, MENU*, 3>>("menu_spacing"),
    Bind<WithResults<scale_menu, MENU*, 2>>("scale_menu"),
    Bind<Shows<set_current_item>>("set_current_item"),
    Bind<Shows<set_item_value>>("set_item_value"),
    Bind<Shows<set_menu_back>>("set_menu_back"),
    Bind<Shows<set_menu_fore>>("set_menu_fore"),
    Bind<Shows<set_menu_grey>>("set_menu_grey"),
    Bind<Shows<set_menu_pad>>("set_menu_pad"),
    Bind<WithBytes<Shows<set_menu_pattern>>>("set_menu_pattern"),
    Bind<Shows<set_top_row>>("set_top_row"),
    Bind<Shows<set_item_opts>>("set_item_opts"),
    Bind<SetOptions>("set_menu_opts"),
    Bind<current_item>("current_item"),
    Bind<item_index>("item_index"),
    Bind<item_opts>("item_opts"),
    Bind<item_value>("item_value"),
    Bind<item_visible>("item_visible"),
    Bind<menu_back>("menu_back"),
    Bind<menu_fore>("menu_fore"),
    Bind<menu_grey>("menu_grey"),
    Bind<menu_opts>("menu_opts"),
    Bind<menu_pad>("menu_pad"),
    Bind<WithBytes<menu_pattern>>("menu_pattern"),
    Bind<WithBytes<menu_request_by_name>>("menu_request_by_name"),
    Bind<WithBytes<menu_request_name>>("menu_request_name"),
    Bind<pos_menu_cursor>("pos_menu_cursor"),
    Bind<set_menu_format>("set_menu_format"),
    Bind<set_menu_spacing>("set_menu_spacing"),
    Bind<set_menu_sub>("set_menu_sub"),
    Bind<set_menu_win>("set_menu_win"),
    Bind<top_row>("top_row"),
};
