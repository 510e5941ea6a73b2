#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "bridge/bind.h"
#include "widgets/callback.h"
#include "widgets/field_text.h"
#include "widgets/form.h"

namespace {

int GrowthCap(const FIELD* field) {
  return kMaxFieldCells / (IsSingleLine(field) ? 1 : field->cols);
}

int SetMaxGrowth(FIELD* field, int limit) {
  // Once O_INPUT_LIMIT has cut a field short, growing would leave its buffer too small to draw.
  if (field->dcols < field->cols && (limit == 0 || limit > field->dcols)) return E_BAD_ARGUMENT;
  const Field_Options options = field->opts;
  // With that option, the library would cut the columns of a tall field to its limit of rows.
  if (!IsSingleLine(field)) field->opts &= ~kInputLimit;
  const int result =
      set_max_field(field, limit == 0 ? GrowthCap(field) : std::min(limit, GrowthCap(field)));
  field->opts = options;
  return result;
}

FIELD* NewField(int rows, int cols, int top, int left, int hidden_rows, int extra_buffers) {
  FIELD* field = new_field(rows, cols, top, left, hidden_rows, extra_buffers);
  if (field != nullptr) SetMaxGrowth(field, 0);
  return field;
}

// dup_field and link_field leave out what field_buffer needs, so the copy starts as a new field.
FIELD* CopyField(FIELD* from, int top, int left, bool shares_text) {
  FIELD* field = new_field(from->rows, from->cols, top, left, from->nrow, from->nbuf);
  if (field == nullptr) return nullptr;
  const auto size = [&](int cols) {
    return (from->drows * cols + 1) * (from->nbuf + 1) * sizeof(cchar_t);
  };
  std::free(field->buf);
  field->buf =
      static_cast<FIELD_CELL*>(std::calloc(1, size(std::max<int>(from->dcols, from->cols))));
  field->drows = from->drows;
  field->dcols = from->dcols;
  field->maxgrow = from->maxgrow;
  field->just = from->just;
  field->fore = from->fore;
  field->back = from->back;
  field->pad = from->pad;
  field->opts = from->opts;
  field->status = from->status & kMayGrow;
  // This sizes the library's scratch pad for a field that has grown.
  set_field_buffer(field, 0, "");
  set_field_status(field, false);
  if (shares_text) {
    std::free(std::exchange(field->buf, from->buf));
    field->link = std::exchange(from->link, field);
  } else {
    std::memcpy(field->buf, from->buf, size(from->dcols));
  }
  return field;
}

std::array<int, 8> Info(FIELD* field) {
  return {field->rows, field->cols, field->frow,  field->fcol,
          field->nrow, field->nbuf, field->drows, field->dcols};
}

int SetText(FIELD* field, int buffer, const std::wstring& text) {
  if (field->form != nullptr) PrepareForm(field->form);
  LimitGrowth(field);
  return SetFieldText(field, buffer, text);
}

// The library draws a field again when one of these settings changes.
template <auto Get, auto Set>
int Change(FIELD* field, decltype(Get(field)) value) {
  if (field != nullptr && field->form != nullptr && Get(field) != value) PrepareForm(field->form);
  return Set(field, value);
}

// Every custom type is this one, whose argument is the field. The facade knows the rest.
enum TypeEvent { kCheckField, kCheckCharacter, kNextChoice, kPreviousChoice };

template <TypeEvent kEvent>
bool RunTypeCallback(FIELD* field, const void*) {
  RestoreFillers(field);
  return CallFacade(handles::IdOf(field), kEvent);
}

bool RunCharacterCallback(int code, const void* field) {
  return CallFacade(handles::IdOf(static_cast<FIELD*>(const_cast<void*>(field))), kCheckCharacter,
                    code);
}

int SetCustomType(FIELD* field) {
  static FIELDTYPE* const type = [] {
    FIELDTYPE* made = new_fieldtype(RunTypeCallback<kCheckField>, RunCharacterCallback);
    set_fieldtype_choice(made, RunTypeCallback<kNextChoice>, RunTypeCallback<kPreviousChoice>);
    set_fieldtype_arg(
        made, [](va_list* args) { return va_arg(*args, void*); }, nullptr, nullptr);
    return made;
  }();
  return set_field_type(field, type, field);
}

int SetNoType(FIELD* field) { return set_field_type(field, nullptr); }
int SetAlphaType(FIELD* field, int width) { return set_field_type(field, TYPE_ALPHA, width); }
int SetAlnumType(FIELD* field, int width) { return set_field_type(field, TYPE_ALNUM, width); }
int SetIpv4Type(FIELD* field) { return set_field_type(field, TYPE_IPV4); }

int SetIntegerType(FIELD* field, int precision, double low, double high) {
  return set_field_type(field, TYPE_INTEGER, precision, static_cast<long>(low),
                        static_cast<long>(high));
}

int SetNumericType(FIELD* field, int precision, double low, double high) {
  return set_field_type(field, TYPE_NUMERIC, precision, low, high);
}

int SetRegexpType(FIELD* field, const std::wstring& pattern) {
  return set_field_type(field, TYPE_REGEXP, ToMultibyte(pattern).c_str());
}

int SetEnumType(FIELD* field, const std::vector<std::wstring>& choices, bool exact_case,
                bool unique) {
  std::vector<std::string> owned;
  for (const std::wstring& choice : choices)
    owned.push_back(ToMultibyte(ReplaceUnassigned(WithCaretNotation(choice, false))));
  std::vector<char*> list;
  for (std::string& choice : owned) list.push_back(choice.data());
  list.push_back(nullptr);
  return set_field_type(field, TYPE_ENUM, list.data(), int{exact_case}, int{unique});
}

}  // namespace

const Bindings bindings = {
    Bind<NewField>("new_field"),
    Bind<CopyField>("copyField"),
    Bind<handles::Release<free_field, FIELD>>("free_field"),
    Bind<Info>("fieldInfo"),
    Bind<FieldText>("field_buffer"),
    Bind<SetText>("set_field_buffer"),
    Bind<SetMaxGrowth>("set_max_field"),
    Bind<SetAlnumType>("setAlnumType"),
    Bind<SetAlphaType>("setAlphaType"),
    Bind<SetCustomType>("setCustomType"),
    Bind<SetEnumType>("setEnumType"),
    Bind<SetIntegerType>("setIntegerType"),
    Bind<SetIpv4Type>("setIpv4Type"),
    Bind<SetNoType>("setNoType"),
    Bind<SetNumericType>("setNumericType"),
    Bind<SetRegexpType>("setRegexpType"),
    Bind<Change<field_back, set_field_back>>("set_field_back"),
    Bind<Change<field_fore, set_field_fore>>("set_field_fore"),
    Bind<Change<field_just, set_field_just>>("set_field_just"),
    Bind<Change<field_pad, set_field_pad>>("set_field_pad"),
    Bind<Change<field_opts, set_field_opts>>("set_field_opts"),
    Bind<field_back>("field_back"),
    Bind<field_fore>("field_fore"),
    Bind<field_index>("field_index"),
    Bind<field_just>("field_just"),
    Bind<field_opts>("field_opts"),
    Bind<field_pad>("field_pad"),
    Bind<field_status>("field_status"),
    Bind<move_field>("move_field"),
    Bind<new_page>("new_page"),
    Bind<set_field_status>("set_field_status"),
    Bind<set_new_page>("set_new_page"),
};
