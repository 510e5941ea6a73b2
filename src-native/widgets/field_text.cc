#include "widgets/field_text.h"

#include <wchar.h>

#include <algorithm>
#include <vector>

#include "guards/halves.h"
#include "library/text.h"

namespace {

using Cells = std::vector<cchar_t>;

constexpr wchar_t kFiller = 0x200B;

cchar_t Plain(wchar_t code) { return MakeCell({code}, A_NORMAL, 0); }
bool IsWide(const cchar_t& cell) { return wcwidth(cell.chars[0]) > 1; }
bool IsBlank(const cchar_t& cell) { return cell.chars[0] == L' ' && cell.chars[1] == 0; }
bool IsFiller(const cchar_t& cell) { return cell.chars[0] == kFiller; }

// Marked as a right half, which keeps it out of the text that the built-in types check.
cchar_t Filler() {
  cchar_t cell = Plain(kFiller);
  cell.attr |= kRightHalf;
  return cell;
}

int CellCount(const FIELD* field) { return field->drows * field->dcols; }

cchar_t* BufferOf(const FIELD* field, int buffer) {
  return reinterpret_cast<cchar_t*>(field->buf) + buffer * (CellCount(field) + 1);
}

std::wstring TextOf(const cchar_t& cell) {
  std::wstring text(cell.chars, std::find(cell.chars, cell.chars + CCHARW_MAX, L'\0'));
  text.erase(std::remove(text.begin(), text.end(), kFiller), text.end());
  return text;
}

// Fills a row from characters with no fillers, which end at `end` or at an empty cell.
void StoreRow(const cchar_t* from, const cchar_t* end, cchar_t* row, int width) {
  Cells columns;
  for (; from != end && from->chars[0] != 0; ++from) {
    if (IsFiller(*from) || IsRightHalf(*from)) continue;
    if (static_cast<int>(columns.size()) + (IsWide(*from) ? 2 : 1) > width) break;
    columns.push_back(MakeCell(TextOf(*from), A_NORMAL, 0));
    if (IsWide(*from)) columns.push_back(Filler());
  }
  columns.resize(width, Plain(L' '));
  std::copy(columns.begin(), columns.end(), row);
}

Cells TypedRow(const FORM* form, int row) {
  const int width = form->current->dcols;
  Cells cells(width + 1);
  const SavedCursor cursor(form->w);
  mvwin_wchnstr(form->w, row, 0, cells.data(), width);
  for (cchar_t& cell : cells) {
    if (cell.chars[0] == static_cast<wchar_t>(form->current->pad) && cell.chars[1] == 0)
      cell.chars[0] = L' ';
  }
  Cells columns(width);
  StoreRow(cells.data(), cells.data() + width, columns.data(), width);
  return columns;
}

int UsedColumns(const cchar_t* row, int width) {
  while (width > 0 && IsBlank(row[width - 1])) --width;
  return width;
}

// A cell for each column. In a field of several rows, a newline starts the next.
Cells LayOut(const FIELD* field, const std::wstring& text) {
  const size_t width = IsSingleLine(field) ? SIZE_MAX : field->cols;
  Cells cells;
  size_t line_start = 0;
  for (const wchar_t given : text) {
    if (cells.size() > kMaxFieldCells) break;
    if (given == L'\n' && !IsSingleLine(field)) {
      const size_t rows = std::max<size_t>((cells.size() - line_start + width - 1) / width, 1);
      cells.resize(line_start += rows * width, Plain(L' '));
      continue;
    }
    for (const wchar_t code : ReplaceUnassigned(WithCaretNotation({given}, false))) {
      if (wcwidth(code) == 0) {
        if (cells.empty()) continue;
        cchar_t& base = cells[cells.size() - (IsFiller(cells.back()) ? 2 : 1)];
        base = MakeCell(TextOf(base) + code, A_NORMAL, 0);
      } else if (wcwidth(code) == 1 || width == 1) {
        cells.push_back(Plain(wcwidth(code) == 1 ? code : L'?'));
      } else {
        if (cells.size() % width == width - 1) cells.push_back(Plain(L' '));
        cells.insert(cells.end(), {Plain(code), Filler()});
      }
    }
  }
  return cells;
}

// A change of attributes is the one public way to have a field drawn again from its buffer.
void Redisplay(FIELD* field) {
  const chtype fore = field->fore;
  field->fore ^= A_BOLD;
  set_field_fore(field, fore);
  if (field->form != nullptr && field->form->current == field) form_driver(field->form, kNoRequest);
}

}  // namespace

std::wstring FieldText(const FIELD* field, int buffer) {
  std::wstring text;
  const cchar_t* cells = BufferOf(field, buffer);
  for (int i = 0; i < CellCount(field); ++i) text += TextOf(cells[i]);
  return text;
}

int SetFieldText(FIELD* field, int buffer, const std::wstring& text) {
  const auto is_narrow = [](wchar_t code) { return !IsControl(code) && wcwidth(code) == 1; };
  if (std::all_of(text.begin(), text.end(), is_narrow)) {
    return set_field_buffer(field, buffer, ToMultibyte(text.substr(0, kMaxFieldCells)).c_str());
  }
  Cells cells = LayOut(field, text);
  // Blanks of the same width make the field grow, and reset its cursor.
  const int result = set_field_buffer(field, buffer, std::string(cells.size(), ' ').c_str());
  cells.resize(CellCount(field), Plain(L' '));
  if (IsWide(cells.back())) cells.back() = Plain(L' ');
  std::copy(cells.begin(), cells.end(), BufferOf(field, buffer));
  FIELD* linked = field;
  do {
    FORM* form = linked->form;
    if (buffer != 0) break;
    if (form != nullptr && form->current == linked && (form->status & kWindowModified)) {
      form->status = (form->status & ~kWindowModified) | kCheckRequired;
    }
    Redisplay(linked);
  } while ((linked = linked->link) != field);
  return result;
}

bool RestoreFillers(FIELD* field) {
  bool restored = false;
  for (int row = 0; row < field->drows; ++row) {
    cchar_t* cells = BufferOf(field, 0) + row * field->dcols;
    if (std::none_of(cells, cells + field->dcols, IsWide)) continue;
    restored = true;
    StoreRow(cells, cells + field->dcols, cells, field->dcols);
  }
  return restored;
}

bool HasWideCells(WINDOW* window) {
  const SavedCursor cursor(window);
  Cells row(getmaxx(window) + 1);
  for (int y = 0; y < getmaxy(window); ++y) {
    mvwin_wchnstr(window, y, 0, row.data(), getmaxx(window));
    if (std::any_of(row.begin(), row.end(), IsWide)) return true;
  }
  return false;
}

int TypedColumns(const FORM* form, int row) {
  return UsedColumns(TypedRow(form, row).data(), form->current->dcols);
}

void KeepTypedText(FORM* form) {
  if (!IsBeingEdited(form) || !(form->status & kWindowModified)) return;
  form->status = (form->status & ~kWindowModified) | kCheckRequired;
  const FIELD* field = form->current;
  for (int row = 0; row < field->drows; ++row) {
    const Cells cells = TypedRow(form, row);
    std::copy(cells.begin(), cells.end(), BufferOf(field, 0) + row * field->dcols);
  }
}

void ShowBuffer(FORM* form) {
  const FIELD* field = form->current;
  werase(form->w);
  for (int row = 0; row < field->drows; ++row) {
    const cchar_t* first = BufferOf(field, 0) + row * field->dcols;
    Cells cells(first, first + UsedColumns(first, field->dcols));
    cells.erase(std::remove_if(cells.begin(), cells.end(), IsFiller), cells.end());
    cells.emplace_back();
    mvwadd_wchstr(form->w, row, 0, cells.data());
  }
  wmove(form->w, form->currow, form->curcol);
}
