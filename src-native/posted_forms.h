#pragma once

// Saves what has been typed into every posted form. Until it is validated that text is only in the
// form's window, which a resize may cut.
void KeepTypedTexts();
