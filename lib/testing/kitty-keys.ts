// What a terminal sends for a key under the kitty keyboard protocol.
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { codePointOf } from '../text/code-points.js';
import { KITTY_KEYS } from '../node/events/key-tables.js';
import { capitalOf, CHARACTER_KEYS, type Key, modifierNumber } from './key-names.js';

const [DISAMBIGUATE, RELEASES, ALTERNATES, ALL_KEYS, TEXT] = [1, 2, 4, 8, 16];

/** What the protocol calls a key: a number, and the byte that ends its sequence. */
const FUNCTIONAL_KEYS: Record<string, string> = {
  ...{ up: '1A', down: '1B', right: '1C', left: '1D', beg: '1E', end: '1F', home: '1H' },
  ...{ insert: '2~', delete: '3~', pageup: '5~', pagedown: '6~' },
  ...{ f1: '1P', f2: '1Q', f3: '13~', f4: '1S', f5: '15~', f6: '17~' },
  ...{ f7: '18~', f8: '19~', f9: '20~', f10: '21~', f11: '23~', f12: '24~' },
  ...Object.fromEntries(Object.entries(KITTY_KEYS).map(([code, name]) => [name, `${code}u`])),
};
/** Unless all keys are reported, these stay plain so that a shell works after a crash. */
const PLAIN_KEYS = ['enter', 'tab', 'backspace'];

interface Encoded {
  number: string;
  final: string;
  modifiers: number;
  /** What the key types, if anything. */
  text: string | undefined;
}

function describe(key: Key, flags: number): Encoded | undefined {
  const functional = FUNCTIONAL_KEYS[key.name];
  const character = CHARACTER_KEYS.get(key.name) ?? key.name;
  if (functional !== undefined) {
    const [number, final] = [functional.slice(0, -1), functional.slice(-1)];
    return { number, final, modifiers: modifierNumber(key), text: undefined };
  }
  if (Array.from(character).length > 1) return undefined;
  const isTyping = !key.ctrl && !key.alt && !/\p{Cc}/u.test(character);
  const lower = character.toLowerCase();
  const shift = key.shift || (isTyping && lower !== character);
  const shifted = shift ? capitalOf(character) : undefined;
  const alternate = shifted && flags & ALTERNATES ? `:${codePointOf(shifted)}` : '';
  // Only the keyboard's layout knows what Shift makes of a digit or a sign.
  if (isTyping && key.shift && shifted === undefined && character !== ' ') return undefined;
  return {
    number: `${codePointOf(lower)}${alternate}`,
    final: 'u',
    modifiers: modifierNumber({ ...key, shift }),
    text: isTyping ? (shifted ?? character) : undefined,
  };
}

function pressOf({ number, final, modifiers, text }: Encoded, flags: number): Bytes {
  if (text !== undefined && !(flags & ALL_KEYS)) return toBytes(text);
  const typed = text !== undefined && flags & TEXT ? codePointOf(text) : '';
  const fields = `${number};${modifiers > 1 ? modifiers : ''};${typed}`.replace(/;+$/, '');
  return `\x1b[${fields === '1' ? '' : fields}${final}`;
}

/** What a key sends when it goes down, and when it comes up. */
export type KeyBytes = [press: Bytes, release: Bytes];

/** `plain` is what the key sends with no protocol. */
export function kittyBytes(
  key: Key,
  flags: number,
  plain: Bytes | undefined,
): KeyBytes | undefined {
  const encoded = describe(key, flags);
  if (encoded === undefined) return undefined;
  if (!(flags & ALL_KEYS) && PLAIN_KEYS.includes(key.name) && encoded.modifiers === 1)
    return [CHARACTER_KEYS.get(key.name) ?? '', ''];
  const press = (flags & (DISAMBIGUATE | ALL_KEYS) ? undefined : plain) ?? pressOf(encoded, flags);
  const release = `\x1b[${encoded.number};${encoded.modifiers}:3${encoded.final}`;
  return [press, flags & RELEASES ? release : ''];
}
