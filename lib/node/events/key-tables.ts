// What terminals send for their keys, whatever their terminfo entries say.

type Names = Readonly<Record<string, string>>;

const numbered = (first: number, names: Iterable<string>): Names =>
  Object.fromEntries([...names].map((name, index) => [first + index, name]));
const functionKeys = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, index) => `f${from + index}`);

/** By the last byte, after CSI or SS3. */
export const LETTER_KEYS: Names = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  E: 'beg',
  F: 'end',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
};

/** rxvt's arrows: with Shift after CSI, with Ctrl after SS3. */
export const RXVT_ARROWS: Names = { a: 'up', b: 'down', c: 'right', d: 'left' };

/** The keypad in application mode, by the last byte after SS3. */
export const KEYPAD_CHARACTERS: Names = {
  I: '\t',
  M: '\r',
  X: '=',
  j: '*',
  k: '+',
  l: ',',
  m: '-',
  n: '.',
  o: '/',
  p: '0',
  q: '1',
  r: '2',
  s: '3',
  t: '4',
  u: '5',
  v: '6',
  w: '7',
  x: '8',
  y: '9',
};

/** What the same keys send on other terminals, where they are not digits. */
export const KEYPAD_NAVIGATION: Names = {
  '\x1bOx': '\x1b[A',
  '\x1bOr': '\x1b[B',
  '\x1bOv': '\x1b[C',
  '\x1bOt': '\x1b[D',
  '\x1bOp': '\x1b[2~',
  '\x1bOn': '\x1b[3~',
};

/** By the number before `~`. */
export const TILDE_KEYS: Names = {
  ...numbered(1, ['home', 'insert', 'delete', 'end', 'pageup', 'pagedown', 'home', 'end']),
  ...numbered(11, functionKeys(1, 5)),
  ...numbered(17, functionKeys(6, 10)),
  ...numbered(23, functionKeys(11, 14)),
  ...numbered(28, functionKeys(15, 16)),
  ...numbered(31, functionKeys(17, 20)),
};

/** What follows CSI in keys that fit no pattern: the Linux console's, and st's Insert. */
export const IRREGULAR_KEYS: Names = {
  '[A': 'f1',
  '[B': 'f2',
  '[C': 'f3',
  '[D': 'f4',
  '[E': 'f5',
  G: 'beg',
  '4h': 'insert',
};

/** By the kitty protocol's codes for keys that are not characters. */
export const KITTY_KEYS: Names = {
  ...numbered(57361, ['print', 'pause', 'menu']),
  ...numbered(57376, functionKeys(13, 35)),
};
