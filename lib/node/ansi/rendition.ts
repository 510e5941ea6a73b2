// Turns the style of coloured text into the attributes and colour pair of a window.
import { native } from '../../native/load.js';
import { unpackPair } from '../../core/pair.js';
import { COLORS } from '../../core/variables.js';
import { COLOR_BITS } from '../../text/character.js';
import { pairsOf } from '../../screen/pairs/allocator.js';
import { type Decoration, decorationOf, decorationOn } from '../../screen/pairs/decoration.js';
import type { WindowState } from '../../screen/state.js';
import type { TerminalState } from '../../screen/terminal/terminal.js';
import {
  A_OVERLINE,
  A_STRIKEOUT,
  A_UNDERCURL,
  A_UNDERLINE,
} from '../../curses/constants/attributes.js';
import { encodeAddress, MAX_ADDRESS_LENGTH } from '../color/address.js';
import { ensureContrast } from '../color/contrast.js';
import { levelsOfRgb, paletteColor, type Rgb } from '../color/palette.js';
import { colorFor, colorSupportOf } from '../color/rgb.js';
import { restoreRendition } from '../scopes.js';
import { addressOf, type AnsiStyle, attributesOf, ColorForm } from './style.js';

const FULL_PALETTE = 256;
const BASIC_COLORS = 8;

const levelsOf = (color: number): Rgb =>
  color & ColorForm.RGB ? levelsOfRgb(color) : paletteColor(color & 0xff);

function numberOf(terminal: TerminalState, color: number): number {
  const index = color & ColorForm.RGB ? Infinity : color & 0xff;
  if (index < colorSupportOf(terminal).paletteSize) return index;
  return index < 16 && COLORS <= BASIC_COLORS ? index - 8 : colorFor(terminal, ...levelsOf(color));
}

/** What was asked for, if a small palette may have only something near it. */
const wantedLevels = (color: number): Rgb | undefined =>
  color < BASIC_COLORS ? undefined : levelsOf(color);

/** Adds styles to the rendition that a window had when this was made. */
export class StyledRendition {
  readonly #mask: number;
  readonly #pair: number;
  #colors: [fg: number, bg: number] | null | undefined;
  #decoration: Decoration | undefined;
  #current: AnsiStyle | undefined;

  constructor(private readonly win: WindowState) {
    ({ 0: this.#mask, 1: this.#pair } = native.wattr_get(win.id));
  }

  use(style: AnsiStyle): void {
    if (style === this.#current) return;
    this.#current = style;
    native.wattr_set(this.win.id, this.#attributesFor(style), this.#pairFor(style));
  }

  /** A blank that erasing leaves has the style's background colour, and nothing else of it. */
  useForErasing(style: AnsiStyle): void {
    this.#current = undefined;
    const hasBackground = style.bg >= 0;
    const attrs = hasBackground ? 0 : this.#mask & ~COLOR_BITS;
    native.wattr_set(
      this.win.id,
      attrs,
      hasBackground ? this.#pairFor({ ...style, link: '' }) : this.#basePair,
    );
  }

  restore(): void {
    restoreRendition(this.win, this.#mask, this.#pair);
  }

  get #basePair(): number {
    return this.#pair || unpackPair(this.#mask);
  }

  #attributesFor(style: AnsiStyle): number {
    const base = this.#mask & ~COLOR_BITS;
    if ((style.on | style.off) === 0) return base;
    const { strikeout, overline, undercurl } = this.win.screen.setup.terminal.features;
    const lacking =
      (strikeout ? 0 : A_STRIKEOUT) | (overline ? 0 : A_OVERLINE) | (undercurl ? 0 : A_UNDERCURL);
    const attrs = (attributesOf(style, base) & ~lacking) | (base & lacking);
    return style.on & lacking & A_UNDERCURL ? attrs | A_UNDERLINE : attrs;
  }

  /** What the text leaves out stays as the window has it. */
  #decorationFor({ underlineColor, link }: AnsiStyle): Decoration | undefined {
    const { screen } = this.win;
    if (!screen.setup.hasMarkers) return undefined;
    const base =
      this.#basePair === 0 ? undefined : (this.#decoration ??= decorationOf(this.#basePair));
    const address = link === '' ? '' : encodeAddress(addressOf(link));
    return decorationOn(
      screen,
      underlineColor < 0
        ? (base?.underline ?? -1)
        : numberOf(screen.setup.terminal, underlineColor),
      address === '' || address.length > MAX_ADDRESS_LENGTH ? (base?.address ?? '') : address,
    );
  }

  #pairFor(style: AnsiStyle): number {
    const { fg, bg } = style;
    if (fg < 0 && bg < 0 && style.underlineColor < 0 && style.link === '') return this.#basePair;
    const decoration = this.#decorationFor(style);
    if (fg < 0 && bg < 0 && !decoration) return this.#basePair;
    const { screen } = this.win;
    this.#colors ??= native.textColors(this.win.id, this.#basePair);
    if (this.#colors === null) return this.#basePair;
    let foreground = fg < 0 ? this.#colors[0] : numberOf(screen.setup.terminal, fg);
    let background = bg < 0 ? this.#colors[1] : numberOf(screen.setup.terminal, bg);
    if (COLORS < FULL_PALETTE && Math.max(fg, bg) >= BASIC_COLORS) {
      const wanted = [wantedLevels(fg), wantedLevels(bg)] as const;
      [foreground, background] = ensureContrast(foreground, background, ...wanted);
    }
    return pairsOf(screen).allocateForText(foreground, background, decoration) ?? this.#basePair;
  }
}
