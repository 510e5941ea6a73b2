// Applies the parameters of an SGR escape sequence to a style.
import { COLORS } from '../../core/variables.js';
import { TerminalState } from '../../screen/terminal/terminal.js';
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
import { paletteColor, type Rgb } from '../color/palette.js';
import { colorFor, colorSupportOf } from '../color/rgb.js';

/** A colour that is `undefined` is the one that the text started with. */
export interface Style {
  attrs: number;
  fg: number | undefined;
  bg: number | undefined;
  /** What was asked for, where the palette is so small that two colours may become one. */
  fgLevels: Rgb | undefined;
  bgLevels: Rgb | undefined;
}

const TURNS_ON: Record<number, number> = {
  1: A_BOLD,
  2: A_DIM,
  3: A_ITALIC,
  4: A_UNDERLINE,
  5: A_BLINK,
  6: A_BLINK,
  7: A_REVERSE,
  8: A_INVIS,
  21: A_UNDERLINE,
};
const TURNS_OFF: Record<number, number> = {
  22: A_BOLD | A_DIM,
  23: A_ITALIC,
  24: A_UNDERLINE,
  25: A_BLINK,
  27: A_REVERSE,
  28: A_INVIS,
};
/** Stands for `4:3` among the codes. */
const CURLY = -1;
const [EXTENDED_FG, EXTENDED_BG, EXTENDED_UNDERLINE] = [38, 48, 58];
const [INDEXED, DIRECT] = [5, 2];

const FULL_PALETTE = 256;
const MAX_PARAMETERS_LENGTH = 256;
const [ZERO, COLON, SEMICOLON] = [0x30, 0x3a, 0x3b];

function indexedColor(terminal: TerminalState, index: number): number {
  if (index < colorSupportOf(terminal).paletteSize) return index;
  return index < 16 && COLORS <= 8 ? index - 8 : colorFor(terminal, ...paletteColor(index));
}

const levelAt = (values: number[], at: number): number => Math.min(values[at] ?? 0, 255);

/** Reads `5;index` or `2;r;g;b`. */
function colorAt(terminal: TerminalState, values: number[], at: number): number | undefined {
  const level = (offset: number): number => levelAt(values, at + offset);
  if (values[at] === INDEXED) return indexedColor(terminal, level(1));
  return values[at] === DIRECT ? colorFor(terminal, level(1), level(2), level(3)) : undefined;
}

function levelsAt(values: number[], at: number): Rgb | undefined {
  if (values[at] === INDEXED) return paletteColor(levelAt(values, at + 1));
  return values[at] === DIRECT ? ([1, 2, 3].map((n) => levelAt(values, at + n)) as Rgb) : undefined;
}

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

/** Returns none for parameters that are not SGR's. */
function valuesIn(text: string, from: number, to: number): number[] {
  const values: number[] = [];
  if (to - from > MAX_PARAMETERS_LENGTH) return values;
  for (let at = from, value = 0, first = 0; at <= to; at++) {
    const code = at === to ? SEMICOLON : text.charCodeAt(at);
    if (code < ZERO || code > SEMICOLON) return [];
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

function withAttribute({ features }: TerminalState, attrs: number, code: number): number {
  if (code === CURLY)
    return features.undercurl ? (attrs | A_UNDERCURL) & ~A_UNDERLINE : attrs | A_UNDERLINE;
  if (features.strikeout && code === 9) return attrs | A_STRIKEOUT;
  if (features.strikeout && code === 29) return attrs & ~A_STRIKEOUT;
  if (features.overline && code === 53) return attrs | A_OVERLINE;
  if (features.overline && code === 55) return attrs & ~A_OVERLINE;
  const [on, off] = [TURNS_ON[code] ?? 0, TURNS_OFF[code] ?? 0];
  // One style of underline replaces another.
  const curl = features.undercurl && (on | off) & A_UNDERLINE ? A_UNDERCURL : 0;
  return (attrs | on) & ~(off | curl);
}

/** Changes `style` by the parameters that stand in `text` from `from` up to `to`. */
export function applySgr(
  terminal: TerminalState,
  style: Style,
  baseAttrs: number,
  text: string,
  from: number,
  to: number,
): void {
  const values = valuesIn(text, from, to);
  for (let at = 0; at < values.length; at++) {
    const code = values[at] as number;
    const group = Math.floor(code / 10);
    const digit = code % 10;
    let color: number | undefined;
    let levels: Rgb | undefined;
    if (code === 0) {
      style.attrs = baseAttrs;
      style.fg = style.bg = style.fgLevels = style.bgLevels = undefined;
      continue;
    } else if (isExtended(code)) {
      color = colorAt(terminal, values, at + 1);
      if (COLORS < FULL_PALETTE) levels = levelsAt(values, at + 1);
      at += values[at + 1] === DIRECT ? 4 : 2;
    } else if (group === 3 || group === 4) {
      color = digit === 9 ? undefined : digit;
    } else if ((group === 9 || group === 10) && digit < 8) {
      color = indexedColor(terminal, digit + 8);
      if (COLORS < FULL_PALETTE) levels = paletteColor(digit + 8);
    } else {
      style.attrs = withAttribute(terminal, style.attrs, code);
      continue;
    }
    if (group === 3 || group === 9) {
      style.fg = color;
      style.fgLevels = levels;
    } else if (code !== EXTENDED_UNDERLINE) {
      style.bg = color;
      style.bgLevels = levels;
    }
  }
}

const HIGHLIGHT_CODES = [9, 29, 53, 55];

/** The SGR parameters that are in force, kept short, so that they can start another row. */
export class ActiveSgr {
  /** The latest parameter of each kind, oldest first. Sent in that order they have the same effect. */
  readonly #parameters = new Map<number | string, string>();

  /** Takes the parameters that stand in `text` from `from` up to `to`. */
  apply(text: string, from: number, to: number): void {
    const values = valuesIn(text, from, to);
    for (let at = 0; at < values.length; at++) {
      const code = values[at] as number;
      const group = Math.floor(code / 10);
      const side = group === 3 || group === 9 ? 'fg' : 'bg';
      if (code === 0) {
        this.#parameters.clear();
      } else if (isExtended(code)) {
        const form = values[at + 1];
        const levels = (form === DIRECT ? [2, 3, 4] : [2]).map((n) => levelAt(values, at + n));
        const isColor = form === DIRECT || form === INDEXED;
        if (code !== EXTENDED_UNDERLINE)
          this.#set(side, isColor ? [code, form, ...levels].join(';') : '');
        at += levels.length + 1;
      } else if (group === 3 || group === 4 || ((group === 9 || group === 10) && code % 10 < 8)) {
        this.#set(side, code % 10 === 9 ? '' : `${code}`);
      } else if (
        code === CURLY ||
        code in TURNS_ON ||
        code in TURNS_OFF ||
        HIGHLIGHT_CODES.includes(code)
      ) {
        this.#set(code, code === CURLY ? '4:3' : `${code}`);
      }
    }
  }

  #set(kind: number | string, parameter: string): void {
    this.#parameters.delete(kind);
    if (parameter !== '') this.#parameters.set(kind, parameter);
  }

  /** Empty if nothing is in force. */
  get sequence(): string {
    return this.#parameters.size === 0 ? '' : `\x1b[${[...this.#parameters.values()].join(';')}m`;
  }
}
