// The system's <form.h>. Its FORM and FIELD are public, and the guards work on their members.
#pragma once

#include "bridge/handles.h"
#include "library/curses_api.h"
#include "library/private_layout.h"

// After curses_api.h, which configures the <curses.h> that this includes.
#include <form.h>

template <>
inline constexpr bool kIsHandle<FORM> = true;
template <>
inline constexpr bool kIsHandle<FIELD> = true;

// ncurses 6.2 added this option.
constexpr unsigned kInputLimit = 0x2000;

// The library passes a field's text through a pad of one row, with a column to spare.
constexpr int kMaxFieldCells = 32766;

inline bool IsSingleLine(const FIELD* field) { return field->rows + field->nrow == 1; }
inline bool IsBeingEdited(const FORM* form) {
  return form->w != nullptr && form->current != nullptr;
}

// A key that the drivers do not know. They answer it by showing the current field.
constexpr int kNoRequest = KEY_MIN;

// A linked field can pass this one's limit, after which the library would "grow" it smaller.
inline void LimitGrowth(FIELD* field) {
  if ((IsSingleLine(field) ? field->dcols : field->drows) >= field->maxgrow)
    field->status &= ~kMayGrow;
}
