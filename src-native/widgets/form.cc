#include "widgets/form.h"

#include <algorithm>
#include <unordered_map>

#include "bridge/bind.h"
#include "curses/resize.h"
#include "guards/halves.h"
#include "guards/immedok.h"
#include "widgets/callback.h"
#include "widgets/field_text.h"
#include "widgets/form_driver.h"

namespace {

// The library keeps these by pointer.
std::unordered_map<FORM*, std::vector<FIELD*>> fields_of;

// Until it is validated, what has been typed is only in the form's window, which a resize may cut.
void KeepTypedTexts() {
  for (const auto& [form, fields] : fields_of) {
    // A worker that ended with a screen open has left its forms behind.
    if (handles::Contains(form)) KeepTypedText(form);
  }
}

FORM* NewForm() {
  before_resize = KeepTypedTexts;
  return WithHooks<FORM, set_form_init, set_form_term, set_field_init, set_field_term>(
      new_form(nullptr));
}

int FreeForm(FORM* form) {
  const int result = handles::Release<free_form>(form);
  if (result == E_OK) fields_of.erase(form);
  return result;
}

int SetFields(FORM* form, std::vector<FIELD*> fields) {
  fields.push_back(nullptr);
  const int result = set_form_fields(form, fields.size() > 1 ? fields.data() : nullptr);
  if (result == E_OK) fields_of[form] = std::move(fields);
  return result;
}

// The library draws each field by erasing a subwindow.
void RepairUnderFields(FORM* form) {
  for (int i = 0; i < form->maxfield; ++i) {
    const FIELD* field = form->field[i];
    RepairBeforeErase(form_sub(form), field->frow, field->fcol, field->rows);
  }
}

int Post(FORM* form) {
  const ImmedokGuard safe(form_sub(form));
  RepairUnderFields(form);
  return post_form(form);
}

int Unpost(FORM* form) {
  const ImmedokGuard safe(form_sub(form));
  KeepTypedText(form);
  ForgetTyping();
  RepairBeforeErase(form_sub(form));
  return unpost_form(form);
}

int Unfocus(FORM* form) {
  KeepTypedText(form);
  if (form->current == nullptr || form->w != nullptr) return unfocus_current_field(form);
  // The library would use the editing window, which only a posted form has.
  form->current = nullptr;
  return E_OK;
}

int SetPage(FORM* form, int page) {
  // The library validates the current field without asking whether there is one.
  if ((form->status & kPosted) && form->current == nullptr) return E_NOT_CONNECTED;
  const ImmedokGuard safe(form_sub(form));
  return set_form_page(form, page);
}

int SetCurrentField(FORM* form, FIELD* field) {
  const ImmedokGuard safe(form_sub(form));
  return set_current_field(form, field);
}

}  // namespace

int PrepareForm(FORM* form) {
  if (!(form->status & kPosted)) return E_OK;
  WINDOW* window = form_sub(form);
  RepairUnderFields(form);
  const bool fits = form->rows <= getmaxy(window) && form->cols <= getmaxx(window);
  const int result = fits ? E_OK : E_NO_ROOM;
  if (!IsBeingEdited(form)) return result;

  const FIELD* field = form->current;
  const bool in_pad = !fits || !(field->opts & O_PUBLIC) || field->drows > field->rows ||
                      field->dcols > field->cols;
  const int cols = std::max<int>(field->dcols, field->cols);
  form->currow = std::clamp(form->currow, 0, field->drows - 1);
  form->curcol = std::clamp(form->curcol, 0, field->dcols - 1);
  const bool placed = in_pad ? wgetparent(form->w) == nullptr
                             : getpary(form->w) == field->frow && getparx(form->w) == field->fcol;
  if (placed && getmaxy(form->w) == field->drows && getmaxx(form->w) == cols) return result;

  delwin(form->w);
  form->w = in_pad ? newpad(field->drows, cols)
                   : derwin(window, field->rows, cols, field->frow, field->fcol);
  wbkgdset(form->w, field->pad | field->back);
  wattrset(form->w, field->fore);
  ShowBuffer(form);
  return result;
}

const Bindings bindings = {
    Bind<NewForm>("newForm"),
    Bind<FreeForm>("free_form"),
    Bind<SetFields>("set_form_fields"),
    Bind<Post>("post_form"),
    Bind<Unpost>("unpost_form"),
    Bind<Unfocus>("unfocus_current_field"),
    Bind<SetPage>("set_form_page"),
    Bind<SetCurrentField>("set_current_field"),
    Bind<WithResults<scale_form, FORM*, 2>>("scale_form"),
    Bind<PrepareForm>("prepareForm"),
    Bind<set_form_opts>("set_form_opts"),
    Bind<current_field>("current_field"),
    Bind<data_ahead>("data_ahead"),
    Bind<data_behind>("data_behind"),
    Bind<form_opts>("form_opts"),
    Bind<form_page>("form_page"),
    Bind<WithBytes<form_request_by_name>>("form_request_by_name"),
    Bind<WithBytes<form_request_name>>("form_request_name"),
    Bind<pos_form_cursor>("pos_form_cursor"),
    Bind<set_form_sub>("set_form_sub"),
    Bind<set_form_win>("set_form_win"),
};
