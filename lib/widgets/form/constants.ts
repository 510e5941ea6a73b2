/** Text stays where it is typed. */
export const NO_JUSTIFICATION = 0;
/** Text lines up on the left. */
export const JUSTIFY_LEFT = 1;
/** Text is centred. */
export const JUSTIFY_CENTER = 2;
/** Text lines up on the right. */
export const JUSTIFY_RIGHT = 3;

/** The field is shown. */
export const O_VISIBLE = 1 << 0;
/** The cursor can enter the field. */
export const O_ACTIVE = 1 << 1;
/** The text is shown as it is typed. */
export const O_PUBLIC = 1 << 2;
/** The text can be changed. */
export const O_EDIT = 1 << 3;
/** A word that does not fit moves to the next row. */
export const O_WRAP = 1 << 4;
/** Typing at the start clears the field. */
export const O_BLANK = 1 << 5;
/** Filling the field moves on to the next. */
export const O_AUTOSKIP = 1 << 6;
/** An empty field is valid. */
export const O_NULLOK = 1 << 7;
/** The field is validated only if it has changed. */
export const O_PASSOK = 1 << 8;
/** The field does not grow. */
export const O_STATIC = 1 << 9;
/** A field that can grow is justified too. */
export const O_DYNAMIC_JUSTIFY = 1 << 10;
/** Leading blanks are kept when justifying. */
export const O_NO_LEFT_STRIP = 1 << 11;
/** Typing in the last column does not scroll until the next key. */
export const O_EDGE_INSERT_STAY = 1 << 12;
/** `set_max_field` may set a limit that is smaller than the field. */
export const O_INPUT_LIMIT = 1 << 13;
/** `REQ_NEW_LINE` at either end of a field moves to the next. */
export const O_NL_OVERLOAD = 1 << 0;
/** `REQ_DEL_PREV` at the start of a field moves to the previous one. */
export const O_BS_OVERLOAD = 1 << 1;

/** Turn to the next page. */
export const REQ_NEXT_PAGE = 512;
/** Turn to the previous page. */
export const REQ_PREV_PAGE = 513;
/** Turn to the first page. */
export const REQ_FIRST_PAGE = 514;
/** Turn to the last page. */
export const REQ_LAST_PAGE = 515;
/** Move to the next field. */
export const REQ_NEXT_FIELD = 516;
/** Move to the previous field. */
export const REQ_PREV_FIELD = 517;
/** Move to the first field. */
export const REQ_FIRST_FIELD = 518;
/** Move to the last field. */
export const REQ_LAST_FIELD = 519;
/** Move to the next field by position. */
export const REQ_SNEXT_FIELD = 520;
/** Move to the previous field by position. */
export const REQ_SPREV_FIELD = 521;
/** Move to the first field by position. */
export const REQ_SFIRST_FIELD = 522;
/** Move to the last field by position. */
export const REQ_SLAST_FIELD = 523;
/** Move to the field on the left. */
export const REQ_LEFT_FIELD = 524;
/** Move to the field on the right. */
export const REQ_RIGHT_FIELD = 525;
/** Move to the field above. */
export const REQ_UP_FIELD = 526;
/** Move to the field below. */
export const REQ_DOWN_FIELD = 527;
/** Move to the next character. */
export const REQ_NEXT_CHAR = 528;
/** Move to the previous character. */
export const REQ_PREV_CHAR = 529;
/** Move to the start of the next row. */
export const REQ_NEXT_LINE = 530;
/** Move to the start of the previous row. */
export const REQ_PREV_LINE = 531;
/** Move to the next word. */
export const REQ_NEXT_WORD = 532;
/** Move to the previous word. */
export const REQ_PREV_WORD = 533;
/** Move to the start of the text. */
export const REQ_BEG_FIELD = 534;
/** Move to the end of the text. */
export const REQ_END_FIELD = 535;
/** Move to the start of the row's text. */
export const REQ_BEG_LINE = 536;
/** Move to the end of the row's text. */
export const REQ_END_LINE = 537;
/** Move left within the row. */
export const REQ_LEFT_CHAR = 538;
/** Move right within the row. */
export const REQ_RIGHT_CHAR = 539;
/** Move up within the field. */
export const REQ_UP_CHAR = 540;
/** Move down within the field. */
export const REQ_DOWN_CHAR = 541;
/** Break the row at the cursor. */
export const REQ_NEW_LINE = 542;
/** Insert a blank. */
export const REQ_INS_CHAR = 543;
/** Insert a blank row. */
export const REQ_INS_LINE = 544;
/** Delete the character at the cursor. */
export const REQ_DEL_CHAR = 545;
/** Delete the character before the cursor. */
export const REQ_DEL_PREV = 546;
/** Delete the row. */
export const REQ_DEL_LINE = 547;
/** Delete the word at the cursor. */
export const REQ_DEL_WORD = 548;
/** Erase to the end of the row. */
export const REQ_CLR_EOL = 549;
/** Erase to the end of the field. */
export const REQ_CLR_EOF = 550;
/** Erase the field. */
export const REQ_CLR_FIELD = 551;
/** Switch to overwrite mode. */
export const REQ_OVL_MODE = 552;
/** Switch to insert mode. */
export const REQ_INS_MODE = 553;
/** Scroll down a row. */
export const REQ_SCR_FLINE = 554;
/** Scroll up a row. */
export const REQ_SCR_BLINE = 555;
/** Scroll down a page. */
export const REQ_SCR_FPAGE = 556;
/** Scroll up a page. */
export const REQ_SCR_BPAGE = 557;
/** Scroll down half a page. */
export const REQ_SCR_FHPAGE = 558;
/** Scroll up half a page. */
export const REQ_SCR_BHPAGE = 559;
/** Scroll right a column. */
export const REQ_SCR_FCHAR = 560;
/** Scroll left a column. */
export const REQ_SCR_BCHAR = 561;
/** Scroll right by the field's width. */
export const REQ_SCR_HFLINE = 562;
/** Scroll left by the field's width. */
export const REQ_SCR_HBLINE = 563;
/** Scroll right by half the field's width. */
export const REQ_SCR_HFHALF = 564;
/** Scroll left by half the field's width. */
export const REQ_SCR_HBHALF = 565;
/** Validate the field, which also updates its buffer. */
export const REQ_VALIDATION = 566;
/** Select the next value of the field's type. */
export const REQ_NEXT_CHOICE = 567;
/** Select the previous value of the field's type. */
export const REQ_PREV_CHOICE = 568;
/** The lowest request. */
export const MIN_FORM_COMMAND = 512;
/** The highest request. */
export const MAX_FORM_COMMAND = 568;
/** An application's own requests start above this. */
export const MAX_COMMAND = 639;
