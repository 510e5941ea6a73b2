/** Only one item can be chosen. */
export const O_ONEVALUE = 1 << 0;
/** Descriptions are shown. */
export const O_SHOWDESC = 1 << 1;
/** Items fill rows before columns. */
export const O_ROWMAJOR = 1 << 2;
/** Pattern matching ignores case. */
export const O_IGNORECASE = 1 << 3;
/** The cursor moves along the item's name as the pattern is typed. */
export const O_SHOWMATCH = 1 << 4;
/** Movement stops at the first and last items, and does not wrap around. */
export const O_NONCYCLIC = 1 << 5;
/** A mouse event outside the menu is put back in the input. */
export const O_MOUSE_MENU = 1 << 6;
/** The item can be selected. */
export const O_SELECTABLE = 1 << 0;

/** Move left. */
export const REQ_LEFT_ITEM = 512;
/** Move right. */
export const REQ_RIGHT_ITEM = 513;
/** Move up. */
export const REQ_UP_ITEM = 514;
/** Move down. */
export const REQ_DOWN_ITEM = 515;
/** Scroll up a row. */
export const REQ_SCR_ULINE = 516;
/** Scroll down a row. */
export const REQ_SCR_DLINE = 517;
/** Scroll down a page. */
export const REQ_SCR_DPAGE = 518;
/** Scroll up a page. */
export const REQ_SCR_UPAGE = 519;
/** Move to the first item. */
export const REQ_FIRST_ITEM = 520;
/** Move to the last item. */
export const REQ_LAST_ITEM = 521;
/** Move to the next item. */
export const REQ_NEXT_ITEM = 522;
/** Move to the previous item. */
export const REQ_PREV_ITEM = 523;
/** Select or deselect the current item. */
export const REQ_TOGGLE_ITEM = 524;
/** Empty the pattern. */
export const REQ_CLEAR_PATTERN = 525;
/** Drop the last character of the pattern. */
export const REQ_BACK_PATTERN = 526;
/** Move to the next item that matches. */
export const REQ_NEXT_MATCH = 527;
/** Move to the previous item that matches. */
export const REQ_PREV_MATCH = 528;
/** The lowest request. */
export const MIN_MENU_COMMAND = 512;
/** The highest request. */
export const MAX_MENU_COMMAND = 528;
/** An application's own requests start above this. */
export const MAX_COMMAND = 639;
