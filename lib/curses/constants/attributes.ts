import type { attr_t, ColorNumber } from '../../core/types.js';

/** No attributes. */
export const A_NORMAL: attr_t = 0;
/** The bits of a `chtype` that hold the character. */
export const A_CHARTEXT: attr_t = 0xff;
/** The bits of a mask that hold the colour pair. */
export const A_COLOR: attr_t = 0xff00;
/** The bits of a `chtype` that hold attributes and the pair. */
export const A_ATTRIBUTES: attr_t = ~0xff;
/** The terminal's strongest highlight. */
export const A_STANDOUT: attr_t = 1 << 16;
/** Underlined. */
export const A_UNDERLINE: attr_t = 1 << 17;
/** Foreground and background swapped. */
export const A_REVERSE: attr_t = 1 << 18;
/** Blinking. */
export const A_BLINK: attr_t = 1 << 19;
/** Faint. */
export const A_DIM: attr_t = 1 << 20;
/** Bold or bright. */
export const A_BOLD: attr_t = 1 << 21;
/** Taken from the line-drawing set. */
export const A_ALTCHARSET: attr_t = 1 << 22;
/** Hidden. */
export const A_INVIS: attr_t = 1 << 23;
/** Protected from erasure. */
export const A_PROTECT: attr_t = 1 << 24;
/** X/Open's horizontal highlight, which few terminals show. */
export const A_HORIZONTAL: attr_t = 1 << 25;
/** X/Open's left highlight, which few terminals show. */
export const A_LEFT: attr_t = 1 << 26;
/** X/Open's low highlight, which few terminals show. */
export const A_LOW: attr_t = 1 << 27;
/** X/Open's right highlight, which few terminals show. */
export const A_RIGHT: attr_t = 1 << 28;
/** X/Open's top highlight, which few terminals show. */
export const A_TOP: attr_t = 1 << 29;
/** X/Open's vertical highlight, which few terminals show. */
export const A_VERTICAL: attr_t = 1 << 30;
/** Italic. This is the sign bit, so a mask that includes it is negative. */
export const A_ITALIC: attr_t = 1 << 31;
/** Struck out. Requires `useModernTerminal`. Another name for `A_HORIZONTAL`. */
export const A_STRIKEOUT: attr_t = A_HORIZONTAL;
/** A line above the text. Requires `useModernTerminal`. Another name for `A_TOP`. */
export const A_OVERLINE: attr_t = A_TOP;
/** A curly underline. Requires `useModernTerminal`. Another name for `A_LOW`. */
export const A_UNDERCURL: attr_t = A_LOW;

/** The same as `A_NORMAL`. */
export const WA_NORMAL: attr_t = A_NORMAL;
/** The same as `A_ATTRIBUTES`. */
export const WA_ATTRIBUTES: attr_t = A_ATTRIBUTES;
/** The same as `A_STANDOUT`. */
export const WA_STANDOUT: attr_t = A_STANDOUT;
/** The same as `A_UNDERLINE`. */
export const WA_UNDERLINE: attr_t = A_UNDERLINE;
/** The same as `A_REVERSE`. */
export const WA_REVERSE: attr_t = A_REVERSE;
/** The same as `A_BLINK`. */
export const WA_BLINK: attr_t = A_BLINK;
/** The same as `A_DIM`. */
export const WA_DIM: attr_t = A_DIM;
/** The same as `A_BOLD`. */
export const WA_BOLD: attr_t = A_BOLD;
/** The same as `A_ALTCHARSET`. */
export const WA_ALTCHARSET: attr_t = A_ALTCHARSET;
/** The same as `A_INVIS`. */
export const WA_INVIS: attr_t = A_INVIS;
/** The same as `A_PROTECT`. */
export const WA_PROTECT: attr_t = A_PROTECT;
/** The same as `A_HORIZONTAL`. */
export const WA_HORIZONTAL: attr_t = A_HORIZONTAL;
/** The same as `A_LEFT`. */
export const WA_LEFT: attr_t = A_LEFT;
/** The same as `A_LOW`. */
export const WA_LOW: attr_t = A_LOW;
/** The same as `A_RIGHT`. */
export const WA_RIGHT: attr_t = A_RIGHT;
/** The same as `A_TOP`. */
export const WA_TOP: attr_t = A_TOP;
/** The same as `A_VERTICAL`. */
export const WA_VERTICAL: attr_t = A_VERTICAL;
/** The same as `A_ITALIC`. */
export const WA_ITALIC: attr_t = A_ITALIC;

/** Black. */
export const COLOR_BLACK: ColorNumber = 0;
/** Red. */
export const COLOR_RED: ColorNumber = 1;
/** Green. */
export const COLOR_GREEN: ColorNumber = 2;
/** Yellow. */
export const COLOR_YELLOW: ColorNumber = 3;
/** Blue. */
export const COLOR_BLUE: ColorNumber = 4;
/** Magenta. */
export const COLOR_MAGENTA: ColorNumber = 5;
/** Cyan. */
export const COLOR_CYAN: ColorNumber = 6;
/** White. */
export const COLOR_WHITE: ColorNumber = 7;
