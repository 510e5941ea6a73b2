// Reads a whole CSI or SS3 sequence as a key, with no help from terminfo.
import type { Bytes } from '../../native/types.js';
import { ERR } from '../../core/status.js';
import {
  KEY_BEG,
  KEY_BTAB,
  KEY_DC,
  KEY_DOWN,
  KEY_END,
  KEY_F0,
  KEY_HOME,
  KEY_IC,
  KEY_LEFT,
  KEY_NPAGE,
  KEY_PPAGE,
  KEY_PRINT,
  KEY_RIGHT,
  KEY_UP,
} from '../../curses/constants/keys.js';
import {
  CAPS_LOCK,
  isPrivateCode,
  type KeySequence,
  modifierBits,
  parseKeySequence,
} from '../../curses/input/key-sequence.js';
import { characterEvent, keyEvent, modified, modifiersOf } from './key-events.js';
import {
  IRREGULAR_KEYS,
  KEYPAD_CHARACTERS,
  KITTY_KEYS,
  LETTER_KEYS,
  RXVT_ARROWS,
  TILDE_KEYS,
} from './key-tables.js';
import type { KeyEvent, Modifiers } from './types.js';

const CODES: Record<string, number> = {
  up: KEY_UP,
  down: KEY_DOWN,
  left: KEY_LEFT,
  right: KEY_RIGHT,
  home: KEY_HOME,
  end: KEY_END,
  pageup: KEY_PPAGE,
  pagedown: KEY_NPAGE,
  insert: KEY_IC,
  delete: KEY_DC,
  beg: KEY_BEG,
  print: KEY_PRINT,
};
const SUFFIXES: Record<string, Partial<Modifiers>> = {
  '~': {},
  $: { shift: true },
  '^': { ctrl: true },
  '@': { ctrl: true, shift: true },
};
const MODIFY_OTHER_KEYS = 27;
const LAST_XTERM_MODIFIERS = 16;
/** Shift makes another character of these, and only the keyboard's layout knows which. */
const UNSHIFTED = /[\d`\-=[\]\\;',./]/;

type Fields = KeySequence['fields'];

function named(name: string | undefined, modifiers: Partial<Modifiers> = {}): KeyEvent | undefined {
  if (name === undefined) return undefined;
  const code = /^f\d/.test(name) ? KEY_F0 + Number(name.slice(1)) : CODES[name];
  return keyEvent(name, code ?? ERR, modifiers);
}

const typed = (text: string | undefined): KeyEvent | undefined =>
  text === undefined ? undefined : characterEvent(text.charCodeAt(0));

const isCharacter = (code: number): boolean =>
  code <= 0x10ffff && !(code >= 0xd800 && code <= 0xdfff) && !(code >= 0x80 && code < 0xa0);

function shiftedKey(plain: KeyEvent, shifted: number): KeyEvent {
  if (shifted !== 0) return characterEvent(shifted);
  if (plain.text === '' || plain.text === ' ') return { ...plain, shift: true };
  if (UNSHIFTED.test(plain.text)) return { ...plain, shift: true, text: '' };
  const upper = plain.text.toUpperCase();
  return upper.length === plain.text.length ? characterEvent(upper.codePointAt(0) ?? 0) : plain;
}

/** CSI u and modifyOtherKeys, which identify a key by its code point. */
function keyByCode(fields: Fields, isKeypad = false): KeyEvent | undefined {
  const [keys = [], [number = 1] = [], texts = []] = fields;
  // Text that no one key has typed, as from an input method, has no code.
  const [code = 0, shifted = 0] = keys[0] ? keys : texts.slice(0, 1);
  const { shift, ctrl, alt } = modifiersOf(number);
  if (code === 0 || ![...keys, ...texts].every(isCharacter)) return undefined;
  if (isPrivateCode(code)) return named(KITTY_KEYS[code], { shift, ctrl, alt });
  const plain = characterEvent(code);
  if (isKeypad) return modified(plain, { shift, ctrl, alt });
  const locked = (modifierBits(number) & CAPS_LOCK) !== 0 && !ctrl && !alt;
  const capital = locked && /\p{Ll}/u.test(plain.text) ? !shift : shift;
  const key = capital ? shiftedKey(plain, shifted) : plain;
  const text = texts.map((each) => characterEvent(each || 1).text).join('') || key.text;
  return modified({ ...key, text }, { ctrl, alt });
}

function keyByLetter(isSs3: boolean, fields: Fields, final: string): KeyEvent | undefined {
  const [[first = 0] = [], [second] = []] = fields;
  // Konsole and old xterms put the modifiers first after SS3.
  const number = second ?? (isSs3 ? first : 1);
  if (fields.length > 2 || (first > 1 && (!isSs3 || second !== undefined))) return undefined;
  // A report of the cursor on the first row looks like F3.
  if (final === 'R' && second !== undefined && (second < 2 || second > LAST_XTERM_MODIFIERS))
    return undefined;
  const key =
    named(LETTER_KEYS[final]) ??
    named(RXVT_ARROWS[final], isSs3 ? { ctrl: true } : { shift: true }) ??
    (isSs3 ? typed(KEYPAD_CHARACTERS[final]) : undefined) ??
    (final === 'Z' ? keyEvent('tab', KEY_BTAB, { shift: true }) : undefined);
  return key && modified(key, modifiersOf(number));
}

function keyByNumber(fields: Fields, suffix: Partial<Modifiers>): KeyEvent | undefined {
  const [[first = 0] = [], [number = 1] = [], code] = fields;
  if (code) return first === MODIFY_OTHER_KEYS ? keyByCode([code, [number]]) : undefined;
  const key = named(TILDE_KEYS[first], suffix);
  return key && modified(key, modifiersOf(number));
}

/** The key, `null` for a release or a modifier by itself, or `undefined` if it is no known key. */
export function parseKey(sequence: Bytes): KeyEvent | null | undefined {
  const irregular = sequence.startsWith('\x1b[') && named(IRREGULAR_KEYS[sequence.slice(2)]);
  if (irregular) return irregular;
  const key = parseKeySequence(sequence);
  if (!key) return key;
  const { isSs3, fields, final, isKeypad } = key;
  if (isSs3) return keyByLetter(true, fields, final);
  if (final === 'u') return keyByCode(fields, isKeypad);
  const suffix = SUFFIXES[final];
  return suffix ? keyByNumber(fields, suffix) : keyByLetter(false, fields, final);
}
