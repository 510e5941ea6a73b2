declare const meaning: unique symbol;
declare const family: unique symbol;

/** Both brands are optional, so a plain number fits every kind, but no kind fits another. */
type Branded<Meaning extends string, Family extends string = Meaning> = number & {
  readonly [meaning]?: Meaning;
  readonly [family]?: Family;
};

/**
 * A `chtype` has this family and no meaning. So it takes a mask, a colour or a key, and passes for
 * a mask or a colour, while those three still do not pass for one another.
 */
type ChtypeFamily = 'chtype' | 'key code';

/**
 * `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`. It is a signed 32-bit number.
 */
export type attr_t = Branded<'attribute mask', ChtypeFamily>;

/** The number of a colour pair, as passed to `init_pair`. It is not the result of `COLOR_PAIR`. */
export type PairNumber = Branded<'pair number'>;

/** The number of a colour, such as `COLOR_RED`. -1 is the terminal's default. */
export type ColorNumber = Branded<'colour number', ChtypeFamily>;

/** What `getch` returns: a byte, a `KEY_` code or `ERR`. */
export type KeyCode = Branded<'key code'>;

/**
 * A one-byte character combined with attributes and a `COLOR_PAIR(n)`. It is a signed 32-bit
 * number.
 */
export type chtype = number & { readonly [family]?: ChtypeFamily };

/** A mask of mouse events. A signed 32-bit number. */
export type mmask_t = Branded<'mouse mask'>;

/**
 * A character argument: a `chtype`, an attribute mask, a key code or a string of one character. C
 * declares these arguments as `chtype`.
 */
export type Character = attr_t | KeyCode | string;

/** A boolean argument. As in C, 1 and 0 are also accepted. */
export type Flag = boolean | 0 | 1;

/** One character with its combining marks, attributes and colour pair. */
export interface cchar_t {
  readonly text: string;
  readonly attrs: attr_t;
  readonly pair: PairNumber;
}

/** Attributes and a colour pair, which together describe how text looks. */
export interface Rendition {
  attrs: attr_t;
  pair: PairNumber;
}

/** A mouse event. `y` and `x` count from the top left of the screen. */
export interface MEVENT {
  id: number;
  x: number;
  y: number;
  z: number;
  bstate: mmask_t;
}
