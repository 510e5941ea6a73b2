// form_driver, with what it needs to be safe and to edit wide characters.
#include "widgets/form_driver.h"

#include <wchar.h>

#include <algorithm>

#include "bridge/bind.h"
#include "guards/halves.h"
#include "guards/immedok.h"
#include "guards/marks.h"
#include "widgets/field_text.h"

namespace {

struct FormCursor {
  const FORM* form;
  FIELD* field;
  std::pair<int, int> cursor;
};

FormCursor CursorIn(const FORM* form) {
  return {form, form->current, {form->currow, form->curcol}};
}

// What a combining mark must know of the character typed before it, while the cursor stays put.
struct {
  FormCursor after;
  bool refused;
  // The field whose last cell it took. The cursor is then on that cell, or has skipped away.
  FIELD* filled;
} latest;

bool IsStillAt(const FORM* form, const FormCursor& place) {
  return form == place.form && form->current == place.field &&
         CursorIn(form).cursor == place.cursor;
}

bool IsEditable(const FIELD* field) { return (field->opts & O_EDIT) && (field->opts & O_ACTIVE); }

// Moving past the end is the one public way to make the current field grow.
bool Grow(FORM* form) {
  const FIELD* field = form->current;
  const int cells = field->drows * field->dcols;
  const int row = std::exchange(form->currow, field->drows - 1);
  const int col = std::exchange(form->curcol, field->dcols - 1);
  const int top = form->toprow, left = form->begincol;
  if (field->status & kMayGrow)
    form_driver(form, IsSingleLine(field) ? REQ_RIGHT_CHAR : REQ_DOWN_CHAR);
  std::tie(form->currow, form->curcol, form->toprow, form->begincol) =
      std::tie(row, col, top, left);
  touchwin(form->w);
  return field->drows * field->dcols > cells;
}

// When word wrap pushes text past the last row, the library grows the buffer that it is reading.
void GrowBeforeWrapping(FORM* form) {
  const FIELD* field = form->current;
  if (IsSingleLine(field) || !(field->opts & O_WRAP) || !(field->status & kMayGrow)) return;
  if (std::max(TypedColumns(form, form->currow), form->curcol) < field->dcols - 1) return;
  for (int row = form->currow + 1; row < field->drows; ++row) {
    if (TypedColumns(form, row) == 0) return;
  }
  if (form->currow < field->drows - 1) Grow(form);
}

bool MakeRoom(FORM* form, int width) {
  const FIELD* field = form->current;
  const int used = form->status & kOverlayMode ? 0 : TypedColumns(form, form->currow);
  if (std::max(used, form->curcol) + width <= field->dcols) return true;
  if (IsSingleLine(field)) return Grow(form) && MakeRoom(form, width);
  return used <= form->curcol && width <= field->dcols &&
         form_driver(form, REQ_NEXT_LINE) == E_OK && MakeRoom(form, width);
}

// The library's own code for typing writes outside the row for these, or takes them for a key.
int TypeByColumns(FORM* form, wchar_t code) {
  const FIELD* field = form->current;
  const int width = wcwidth(code);
  if (!IsEditable(field)) return E_REQUEST_DENIED;
  const bool untouched = !(form->status & (kWindowModified | kCheckRequired));
  if ((field->opts & O_BLANK) && untouched && form->currow == 0 && form->curcol == 0) {
    if (width > field->dcols && !(field->status & kMayGrow)) return E_REQUEST_DENIED;
    werase(form->w);
    form->status |= kWindowModified;
  }
  if (!MakeRoom(form, width)) return E_REQUEST_DENIED;

  wmove(form->w, form->currow, form->curcol);
  const cchar_t cell = MakeCell({code}, A_NORMAL, 0);
  if (!(form->status & kOverlayMode)) wins_nwstr(form->w, L"  ", width);
  wadd_wchnstr(form->w, &cell, 1);
  form->status |= kWindowModified;
  KeepTypedText(form);
  const bool at_end = form_driver(form, REQ_NEXT_CHAR) == E_REQUEST_DENIED;
  return at_end && (field->opts & O_AUTOSKIP) ? form_driver(form, REQ_NEXT_FIELD) : E_OK;
}

// Joins a mark to the character before the cursor, or to the one in the field's last cell.
int JoinMark(FORM* form, wchar_t mark, bool to_last_cell) {
  const FIELD* field = form->current;
  if (!IsEditable(field)) return E_REQUEST_DENIED;
  if (to_last_cell) {
    form->currow = field->drows - 1;
    form->curcol = field->dcols - 1;
  } else if (form->curcol == 0 &&
             (form->currow == 0 || TypedColumns(form, form->currow - 1) < field->dcols)) {
    return E_REQUEST_DENIED;
  }
  wmove(form->w, form->currow, form->curcol);
  filled_window = to_last_cell ? form->w : nullptr;
  JoinMarks(form->w, MakeCell({mark}, A_NORMAL, 0));
  filled_window = nullptr;
  form->status |= kWindowModified;
  KeepTypedText(form);
  form_driver(form, kNoRequest);
  return to_last_cell && (field->opts & O_AUTOSKIP) ? form_driver(form, REQ_NEXT_FIELD) : E_OK;
}

// Runs an edit, which is told whether the field holds wide characters, and then repairs their
// fillers.
template <typename Edit>
int Drive(FORM* form, Edit edit) {
  if (!IsBeingEdited(form)) return form_driver(form, kNoRequest);
  const ImmedokGuard safe(form_sub(form));
  FIELD* field = form->current;
  LimitGrowth(field);
  const bool was_wide = HasWideCells(form->w);
  // Word wrap reads the window back in the library's own way.
  const Field_Options wrap = was_wide ? field->opts & O_WRAP : 0;
  if (was_wide) KeepTypedText(form);
  field->opts &= ~wrap;
  const int result = edit(was_wide);
  field->opts |= wrap;

  const bool is_wide = RestoreFillers(field);
  if ((is_wide || was_wide) && IsBeingEdited(form)) {
    KeepTypedText(form);
    cchar_t cell;
    const bool in_half =
        mvwin_wch(form->w, form->currow, form->curcol, &cell) == OK && IsRightHalf(cell);
    if (in_half && form->curcol > 0) --form->curcol;
    RepairLeftEdge(form->w, 0, getmaxy(form->w));
    form_driver(form, kNoRequest);
    RepairLeftEdge(form_sub(form), field->frow, field->rows);
  }
  return result;
}

int TypeMark(FORM* form, wchar_t mark) {
  if (!IsStillAt(form, latest.after)) ForgetTyping();
  if (latest.refused) return E_REQUEST_DENIED;
  const auto base = latest;
  if (base.filled != nullptr && base.filled != form->current) {
    // Going back lets the field's type and the hooks see the whole character.
    const ImmedokGuard safe(form_sub(form));
    if (const int result = set_current_field(form, base.filled); result != E_OK) return result;
  }
  const int result = Drive(form, [&](bool) { return JoinMark(form, mark, base.filled); });
  latest = {CursorIn(form), false, base.filled};
  return result;
}

int Type(FORM* form, int code) {
  if (IsControl(code) || wcwidth(code) < 0) return E_UNKNOWN_COMMAND;
  if (!IsBeingEdited(form)) return form_driver(form, kNoRequest);
  if (IsMark(code)) return TypeMark(form, code);
  const FormCursor before = CursorIn(form);
  const int result = Drive(form, [&](bool has_wide) {
    if (has_wide || wcwidth(code) != 1 || code == KEY_MOUSE) return TypeByColumns(form, code);
    GrowBeforeWrapping(form);
    return code < 0x80 ? form_driver(form, code) : form_driver_w(form, OK, code);
  });
  const FormCursor after = CursorIn(form);
  const bool advanced = after.field == before.field && after.cursor > before.cursor;
  // E_INVALID_FIELD comes of skipping onward, when the character is already in.
  latest = {after, result != E_OK && result != E_INVALID_FIELD, advanced ? nullptr : before.field};
  return result;
}

int Request(FORM* form, int request) {
  if (request != REQ_VALIDATION) ForgetTyping();
  return Drive(form, [&](bool) {
    const bool selectable = (form->current->opts & O_VISIBLE) && (form->current->opts & O_ACTIVE);
    // These search for a field in the current one's row, for ever if it cannot be selected.
    if (!selectable && request >= REQ_LEFT_FIELD && request <= REQ_DOWN_FIELD)
      request = REQ_SNEXT_FIELD;
    if (request == REQ_INS_CHAR) GrowBeforeWrapping(form);
    if (request == KEY_MOUSE) {
      // The library would act on an uninitialised event, or leave the field without its text.
      if (!has_mouse()) return E_REQUEST_DENIED;
      KeepTypedText(form);
    }
    return form_driver(form, request);
  });
}

}  // namespace

void ForgetTyping() { latest = {}; }

const Bindings bindings = {
    Bind<Type>("typeIntoForm"),
    Bind<Request>("requestOfForm"),
};
