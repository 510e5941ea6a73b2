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

/** A mask of attributes, perhaps with a pair packed in by `COLOR_PAIR`. A signed 32-bit number. */
export type attr_t = Branded<'attribute mask', ChtypeFamily>;

/** The number of a colour pair, as given to `init_pair`. Not the result of `COLOR_PAIR`. */
export type PairNumber = Branded<'pair number'>;

/** The number of a colour, such as `COLOR_RED`. -1 is the terminal's default. */
export type ColorNumber = Branded<'colour number', ChtypeFamily>;

/** What `getch` returns: a byte, a `KEY_` code or `ERR`. */
export type KeyCode = Branded<'key code'>;

/** A byte combined with attributes and a packed pair. A signed 32-bit number. */
export type chtype = number & { readonly [family]?: ChtypeFamily };

/** A mask of mouse events. A signed 32-bit number. */
export type mmask_t = Branded<'mouse mask'>;

/**
 * An argument that C declares `chtype`: one of those, a mask, a key, or a string of one character.
 */
export type Character = attr_t | KeyCode | string;

/** An argument that C declares `bool`. */
export type Flag = boolean | 0 | 1;

/** One character with its combining marks, and its rendition. */
export interface cchar_t {
  readonly text: string;
  readonly attrs: attr_t;
  readonly pair: PairNumber;
}

/** Attributes and a pair. */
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
