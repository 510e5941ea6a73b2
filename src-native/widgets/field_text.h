// The text of fields. The form library takes a cell of a buffer to be a column of the field, yet
// stores a wide character in one cell. These functions keep its assumption true, with a zero-width
// filler in the cell after each wide character.
#pragma once

#include <string>

#include "widgets/form_api.h"

std::wstring FieldText(const FIELD* field, int buffer);
int SetFieldText(FIELD* field, int buffer, const std::wstring& text);

// Puts the fillers back in a buffer that the library has written. True if it needed any.
bool RestoreFillers(FIELD* field);

bool HasWideCells(WINDOW* window);

// The number of columns of a row of the current field, up to the end of its text.
int TypedColumns(const FORM* form, int row);

// Copies what has been typed into the current field's buffer, as the library does to validate it.
void KeepTypedText(FORM* form);

// Draws the current field's buffer in its editing window.
void ShowBuffer(FORM* form);
