/** The call succeeded. */
export const E_OK = 0;
/** The library could not allocate memory. */
export const E_SYSTEM_ERROR = -1;
/** An argument is not valid. */
export const E_BAD_ARGUMENT = -2;
/** The menu or form is posted. */
export const E_POSTED = -3;
/** The item, field or type is in use. */
export const E_CONNECTED = -4;
/** The call was made inside a hook or a validation callback. */
export const E_BAD_STATE = -5;
/** The menu or form does not fit. */
export const E_NO_ROOM = -6;
/** The menu or form is not posted. */
export const E_NOT_POSTED = -7;
/** The driver does not know the key. */
export const E_UNKNOWN_COMMAND = -8;
/** No item matches the pattern. */
export const E_NO_MATCH = -9;
/** The item cannot be selected. */
export const E_NOT_SELECTABLE = -10;
/** There are no items, or no current field. */
export const E_NOT_CONNECTED = -11;
/** The request cannot be carried out here. */
export const E_REQUEST_DENIED = -12;
/** The text of the field is not valid. */
export const E_INVALID_FIELD = -13;
/** The field is the current one. */
export const E_CURRENT = -14;
