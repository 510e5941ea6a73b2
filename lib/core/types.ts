declare const meaning: unique symbol;

/** The brand is optional, so a plain number fits every kind, but no kind fits another. */
type Branded<Meaning extends string> = number & { readonly [meaning]?: Meaning };

/** A mask of attributes, perhaps with a pair packed in by `COLOR_PAIR`. A signed 32-bit number. */
export type attr_t = Branded<'attribute mask'>;

/** The number of a colour pair, as given to `init_pair`. Not the result of `COLOR_PAIR`. */
export type PairNumber = Branded<'pair number'>;

/** The number of a colour, such as `COLOR_RED`. -1 is the terminal's default. */
export type ColorNumber = Branded<'colour number'>;

/** What `getch` gives: a byte, a `KEY_` code or `ERR`. */
export type KeyCode = Branded<'key code'>;

/** A byte combined with attributes and a packed pair. A signed 32-bit number. */
export type chtype = Branded<'attribute mask' | 'key code'>;

/** A mask of mouse events. A signed 32-bit number. */
export type mmask_t = Branded<'mouse mask'>;

/** An argument that C declares `chtype`: one of those, or a string of one character. */
export type Character = chtype | string;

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
