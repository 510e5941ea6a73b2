// The keys that `press` takes, which are named as in events.
import { checkString, rangeError } from '../core/check.js';
import { ESC } from '../curses/input/tokens.js';
import type { Modifiers } from '../node/events/types.js';

export interface Key extends Modifiers {
  name: string;
}

/** The capabilities that may hold a key, and the stem of those that hold it with modifiers. */
export const SPECIAL_KEYS = new Map<string, [plain: string[], stem?: string]>([
  ['up', [['kcuu1'], 'kUP']],
  ['down', [['kcud1'], 'kDN']],
  ['left', [['kcub1'], 'kLFT']],
  ['right', [['kcuf1'], 'kRIT']],
  ['home', [['khome', 'kfnd'], 'kHOM']],
  ['end', [['kend', 'kslt'], 'kEND']],
  ['pageup', [['kpp'], 'kPRV']],
  ['pagedown', [['knp'], 'kNXT']],
  ['insert', [['kich1'], 'kIC']],
  ['delete', [['kdch1'], 'kDC']],
  ['beg', [['kbeg', 'kb2'], 'kBEG']],
  ['print', [['kprt'], 'kPRT']],
  ['help', [['khlp'], 'kHLP']],
  ['pause', [[]]],
  ['menu', [[]]],
  ...Array.from({ length: 64 }, (_, n): [string, [string[]]] => [`f${n}`, [[`kf${n}`]]]),
]);
export const CHARACTER_KEYS = new Map([
  ['space', ' '],
  ['enter', '\r'],
  ['tab', '\t'],
  ['backspace', '\x7f'],
  ['escape', ESC],
]);

/** xterm's numbering. */
export const modifierNumber = ({ shift, alt, ctrl }: Modifiers): number =>
  1 + Number(shift) + 2 * Number(alt) + 4 * Number(ctrl);

export function parseName(fn: string, keyName: string): Key {
  const [, held = '', name = ''] =
    /^((?:(?:ctrl|alt|shift)\+)*)(.+)$/su.exec(checkString(fn, 'key', keyName)) ?? [];
  if (!SPECIAL_KEYS.has(name) && !CHARACTER_KEYS.has(name) && !/^[^\p{Cc}\p{Cs}]$/u.test(name)) {
    const allowed = "one character or a key's name, as in 'up' or 'ctrl+a' (send types text)";
    throw rangeError(fn, 'key', allowed, keyName);
  }
  return {
    name,
    ctrl: held.includes('ctrl'),
    alt: held.includes('alt'),
    shift: held.includes('shift'),
  };
}

/** What Shift makes of a letter. */
export function capitalOf(character: string): string | undefined {
  const capital = character.toUpperCase();
  const isLetter = capital !== character.toLowerCase() && capital.length === character.length;
  return isLetter ? capital : undefined;
}
