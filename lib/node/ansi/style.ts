// The style that SGR and hyperlink sequences have set. It does not depend on any terminal.
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_OVERLINE,
  A_REVERSE,
  A_STRIKEOUT,
  A_UNDERCURL,
  A_UNDERLINE,
} from '../../curses/constants/attributes.js';

/** A colour is one of these, plus its number in that form. */
export const enum ColorForm {
  /** The colour that the text started with. */
  NONE = -1,
  /** One of the 16 colours that have codes of their own. */
  NAMED = 0,
  INDEXED = 0x100,
  RGB = 0x1000000,
}

export interface AnsiStyle {
  /** The attributes that the text has turned on, and those that it has turned off before that. */
  readonly on: number;
  readonly off: number;
  readonly fg: number;
  readonly bg: number;
  readonly underlineColor: number;
  /** The sequence that opened the hyperlink, or an empty string. */
  readonly link: string;
}

const NONE: number = ColorForm.NONE;
export const PLAIN: AnsiStyle = {
  on: 0,
  off: 0,
  fg: NONE,
  bg: NONE,
  underlineColor: NONE,
  link: '',
};

/** Stands for `4:3` among the codes. */
const CURLY = -1;
const UNDERLINES = A_UNDERLINE | A_UNDERCURL;
const TURNS_ON = new Map([
  [1, A_BOLD],
  [2, A_DIM],
  [3, A_ITALIC],
  [4, A_UNDERLINE],
  [CURLY, A_UNDERCURL],
  [5, A_BLINK],
  [7, A_REVERSE],
  [8, A_INVIS],
  [9, A_STRIKEOUT],
  [53, A_OVERLINE],
]);
const TURNS_OFF = new Map([
  [22, A_BOLD | A_DIM],
  [23, A_ITALIC],
  [24, UNDERLINES],
  [25, A_BLINK],
  [27, A_REVERSE],
  [28, A_INVIS],
  [29, A_STRIKEOUT],
  [55, A_OVERLINE],
]);
/** Curses has no rapid blinking and no double underline. */
const NEAREST_CODES = new Map([
  [6, 5],
  [21, 4],
]);

const [EXTENDED_FG, EXTENDED_BG, EXTENDED_UNDERLINE] = [38, 48, 58];
const [INDEXED, DIRECT] = [5, 2];
const MAX_SGR_LENGTH = 259;
/** A longer sequence opens no link. It has room for the longest address, and an id. */
const MAX_LINK_LENGTH = 2400;
const [ZERO, COLON, SEMICOLON] = [0x30, 0x3a, 0x3b];
const RESET = '\x1b[0m';
const CLOSE_LINK = '\x1b]8;;\x1b\\';

const isExtended = (code: number): boolean =>
  code === EXTENDED_FG || code === EXTENDED_BG || code === EXTENDED_UNDERLINE;

/** Rewrites a colon form (`38:2::r:g:b`, `4:3`) as the semicolon one. */
function withoutColons([code = 0, ...parts]: number[]): number[] {
  if (!isExtended(code))
    return [code !== 4 ? code : parts[0] === 0 ? 24 : parts[0] === 3 ? CURLY : code];
  return parts[0] === DIRECT && parts.length > 4
    ? [code, DIRECT, ...parts.slice(2, 5)]
    : [code, ...parts];
}

function parametersOf(sgr: string): number[] {
  const tens = sgr.charCodeAt(2);
  const units = sgr.charCodeAt(3);
  // Most sequences have one code, such as 31.
  if (sgr.length === 5 && tens < COLON && units < COLON) return [(tens - ZERO) * 10 + units - ZERO];
  const values: number[] = [];
  const end = sgr.length - 1;
  for (let at = 2, value = 0, first = 0; at <= end; at++) {
    const code = at === end ? SEMICOLON : sgr.charCodeAt(at);
    if (code < COLON) {
      value = value * 10 + code - ZERO;
      continue;
    }
    values.push(value);
    value = 0;
    if (code === COLON) continue;
    if (values.length > first + 1) values.push(...withoutColons(values.splice(first)));
    first = values.length;
  }
  return values;
}

/** Reads `5;index` or `2;r;g;b`. */
function colorAt(values: number[], at: number): number {
  const level = (offset: number): number => Math.min(values[at + offset] ?? 0, 255);
  if (values[at] === INDEXED) return ColorForm.INDEXED + level(1);
  if (values[at] !== DIRECT) return NONE;
  return ColorForm.RGB + (level(1) << 16) + (level(2) << 8) + level(3);
}

/** Returns the style after an SGR sequence. */
export function withSgr(style: AnsiStyle, sgr: string): AnsiStyle {
  if (style.link === '' && (sgr.length === 3 || sgr === RESET)) return PLAIN;
  if (sgr.length > MAX_SGR_LENGTH) return style;
  let { on, off, fg, bg, underlineColor } = style;
  const values = parametersOf(sgr);
  for (let at = 0; at < values.length; at++) {
    const code = values[at] as number;
    if (code === 0) {
      on = off = 0;
      fg = bg = underlineColor = NONE;
    } else if (isExtended(code)) {
      const color = colorAt(values, at + 1);
      if (code === EXTENDED_FG) fg = color;
      else if (code === EXTENDED_BG) bg = color;
      else underlineColor = color;
      at += values[at + 1] === DIRECT ? 4 : 2;
    } else if (code >= 30 && code <= 39) {
      fg = code === 39 ? NONE : code - 30;
    } else if (code >= 40 && code <= 49) {
      bg = code === 49 ? NONE : code - 40;
    } else if (code >= 90 && code <= 97) {
      fg = code - 90 + 8;
    } else if (code >= 100 && code <= 107) {
      bg = code - 100 + 8;
    } else if (code === 59) {
      underlineColor = NONE;
    } else {
      const added = TURNS_ON.get(NEAREST_CODES.get(code) ?? code) ?? 0;
      const removed = TURNS_OFF.get(code) ?? 0;
      // One kind of underline replaces the other.
      on = (on & ~(added & UNDERLINES ? UNDERLINES : removed)) | added;
      off |= removed;
    }
  }
  return { on, off, fg, bg, underlineColor, link: style.link };
}

/** The address in a hyperlink sequence. It is empty in the sequence that ends a link. */
export const addressOf = (link: string): string =>
  /^\x1b\]8;[^;]*;([^\x07\x1b]*)/.exec(link)?.[1] ?? '';

/** Returns the style after a hyperlink sequence. */
export const withLink = (style: AnsiStyle, link: string): AnsiStyle => ({
  ...style,
  link: link.length > MAX_LINK_LENGTH || addressOf(link) === '' ? '' : link,
});

/** The attributes of text in this style, in a window that has `base`. */
export const attributesOf = ({ on, off }: AnsiStyle, base: number): number =>
  (base & ~(on & UNDERLINES ? off | UNDERLINES : off)) | on;

function colorParameters(color: number, extended: number): string[] {
  if (color === NONE) return [];
  const [r, g, b] = [(color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff];
  if (color & ColorForm.RGB) return [`${extended};${DIRECT};${r};${g};${b}`];
  if (color & ColorForm.INDEXED) return [`${extended};${INDEXED};${b}`];
  return [`${extended - 8 + (color < 8 ? color : color + 52)}`];
}

const hasSgr = ({ on, off, fg, bg, underlineColor }: AnsiStyle): boolean =>
  (on | off) !== 0 || (fg & bg & underlineColor) !== NONE;

/** The sequences that set a style, where none is set. */
export function startOf(style: AnsiStyle): string {
  if (!hasSgr(style)) return style.link;
  const parameters: (number | string)[] = [];
  for (const [code, attrs] of TURNS_OFF) if (style.off & attrs) parameters.push(code);
  for (const [code, attrs] of TURNS_ON)
    if (style.on & attrs) parameters.push(code === CURLY ? '4:3' : code);
  parameters.push(
    ...colorParameters(style.fg, EXTENDED_FG),
    ...colorParameters(style.bg, EXTENDED_BG),
    ...colorParameters(style.underlineColor, EXTENDED_UNDERLINE),
  );
  return `\x1b[${parameters.join(';')}m${style.link}`;
}

/** The sequences that end a style. */
export const endOf = (style: AnsiStyle): string =>
  (style.link === '' ? '' : CLOSE_LINK) + (hasSgr(style) ? RESET : '');
