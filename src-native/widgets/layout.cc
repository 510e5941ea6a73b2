// Tries a small form and menu, to see that the loaded libraries keep their members and status bits
// where the guards look for them. The facade makes no widget otherwise.
#include "bridge/bind.h"
#include "widgets/form_api.h"

// After curses_api.h, which configures the <curses.h> that this includes.
#include <menu.h>

namespace {

// Runs a check in a pad. Deleting any window touches curscr, which a C program would not have done.
bool InPad(bool (*check)(WINDOW*)) {
  const bool touched = is_wintouched(curscr);
  WINDOW* pad = newpad(8, 16);
  const bool passed = pad != nullptr && check(pad);
  delwin(pad);
  if (!touched) untouchwin(curscr);
  return passed;
}

bool FieldMatches(FIELD* field) {
  set_field_type(field, nullptr);
  set_field_opts(field, O_VISIBLE | O_ACTIVE | O_PUBLIC | O_EDIT | O_STATIC);
  if (field->status & kMayGrow) return false;
  field_opts_off(field, O_STATIC);
  set_max_field(field, 9);
  set_field_just(field, JUSTIFY_LEFT);
  set_field_pad(field, '_');
  set_field_fore(field, A_BOLD);
  set_field_back(field, A_DIM);
  return (field->status & kMayGrow) && field->rows == 2 && field->cols == 7 && field->frow == 3 &&
         field->fcol == 5 && field->nrow == 4 && field->nbuf == 1 && field->drows == 6 &&
         field->dcols == 7 && field->maxgrow == 9 && field->just == JUSTIFY_LEFT &&
         field->pad == '_' && field->fore == A_BOLD && field->back == A_DIM &&
         field->opts == field_opts(field) && field->link == field;
}

bool FormMatches(FORM* form, FIELD* field) {
  const auto has_only = [form](unsigned bits) {
    return (form->status & (kPosted | kOverlayMode | kWindowModified | kCheckRequired)) == bits;
  };
  if (!has_only(0) || post_form(form) != E_OK || !has_only(kPosted)) return false;
  form_driver(form, REQ_OVL_MODE);
  form_driver(form, 'a');
  if (!has_only(kPosted | kOverlayMode | kWindowModified)) return false;
  // This request moves what was typed into the buffer.
  form_driver(form, REQ_END_LINE);
  return has_only(kPosted | kOverlayMode | kCheckRequired) && form->current == field &&
         field->form == form && form->maxfield == 1 && form->field == form_fields(form) &&
         form->rows == 5 && form->cols == 12 && form->currow == 0 && form->curcol == 1 &&
         getmaxy(form->w) == 6 && reinterpret_cast<cchar_t*>(field->buf)[0].chars[0] == L'a' &&
         reinterpret_cast<cchar_t*>(field->buf)[1].chars[0] == L' ';
}

bool CheckForm(WINDOW* pad) {
  FIELD* fields[] = {new_field(2, 7, 3, 5, 4, 1), nullptr};
  if (fields[0] == nullptr) return false;
  FORM* form = FieldMatches(fields[0]) ? new_form(fields) : nullptr;
  const bool known =
      form != nullptr && set_form_sub(form, pad) == E_OK && FormMatches(form, fields[0]);
  unpost_form(form);
  free_form(form);
  free_field(fields[0]);
  return known;
}

bool MenuMatches(MENU* menu, WINDOW* pad) {
  set_menu_opts(menu, O_ROWMAJOR);
  set_menu_mark(menu, "");
  set_menu_spacing(menu, 1, 2, 3);
  set_menu_format(menu, 2, 1);
  set_menu_sub(menu, pad);
  return (menu->status & kLinkNeeded) && post_menu(menu) == E_OK && !(menu->status & kLinkNeeded) &&
         menu->items == menu_items(menu) && menu->nitems == 3 && menu->items[1]->imenu == menu &&
         menu->rows == 3 && menu->cols == 1 && menu->height == 3 && menu->itemlen == 4 &&
         menu->spc_rows == 2 && menu->spc_cols == 3 && wgetparent(menu->sub) == menu->win;
}

bool CheckMenu(WINDOW* pad) {
  ITEM* items[] = {new_item("a", ""), new_item("b", ""), new_item("long", ""), nullptr};
  MENU* menu = new_menu(items);
  const bool known = menu != nullptr && MenuMatches(menu, pad);
  unpost_menu(menu);
  free_menu(menu);
  for (ITEM* item : items) free_item(item);
  return known;
}

// Fields hold the marks of wide characters too.
bool IsFormLayoutKnown() {
  static const bool known = InPad(CheckForm);
  return known && halves_are_known;
}

bool IsMenuLayoutKnown() {
  static const bool known = InPad(CheckMenu);
  return known;
}

}  // namespace

const Bindings bindings = {
    Bind<IsFormLayoutKnown>("isFormLayoutKnown"),
    Bind<IsMenuLayoutKnown>("isMenuLayoutKnown"),
};
