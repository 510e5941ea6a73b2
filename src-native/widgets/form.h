#pragma once

#include "widgets/form_api.h"

// Comes before a call that draws in a form or moves through it. Remakes the editing window if a
// resize has cut it or a linked field has outgrown it. Returns E_NO_ROOM while the form does not
// fit its window, when moving to a field would fail halfway.
int PrepareForm(FORM* form);
