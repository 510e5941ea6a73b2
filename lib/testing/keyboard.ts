// What one type of terminal sends for a key, which is named as in events.
import { CursesError } from '../native/curses-error.js';
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { codePointOf } from '../text/code-points.js';
import { checkString, describe, rangeError } from '../core/check.js';
import { loadTerminal } from '../screen/terminal.js';
import { ESC } from '../curses/input/tokens.js';
import { parseKey } from '../node/events/grammar.js';
import type { Modifiers } from '../node/events/types.js';
import { Mode, type TerminalModes } from './modes.js';

interface Key extends Modifiers {
  name: string;
}

/** The capabilities that may hold a key, and the stem of those that hold it with modifiers. */
const SPECIAL_KEYS = new Map<string, [plain: string[], stem?: string]>([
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
const CHARACTER_KEYS = new Map([
  ['space', ' '],
  ['enter', '\r'],
  ['tab', '\t'],
  ['backspace', '\x7f'],
  ['escape', ESC],
]);
const MODIFIER_SUFFIXES = ['', '3', '4', '5', '6', '7', '8'];
const CAPABILITIES = [
  ...['cup', 'smkx', 'kbs', 'kcbt', 'kri', 'kind'],
  ...[...SPECIAL_KEYS.values()].flatMap(([plain, stem]) => [
    ...plain,
    ...(stem ? MODIFIER_SUFFIXES.map((suffix) => stem + suffix) : []),
  ]),
];

/** xterm's numbering. */
const numberOf = ({ shift, alt, ctrl }: Modifiers): number =>
  1 + Number(shift) + 2 * Number(alt) + 4 * Number(ctrl);

function parseName(keyName: string): Key {
  const [, held = '', name = ''] =
    /^((?:(?:ctrl|alt|shift)\+)*)(.+)$/su.exec(checkString('press', 'key', keyName)) ?? [];
  if (!SPECIAL_KEYS.has(name) && !CHARACTER_KEYS.has(name) && !/^[^\p{Cc}\p{Cs}]$/u.test(name)) {
    const allowed = "one character or a key's name, as in 'up' or 'ctrl+a' (send types text)";
    throw rangeError('press', 'key', allowed, keyName);
  }
  return {
    name,
    ctrl: held.includes('ctrl'),
    alt: held.includes('alt'),
    shift: held.includes('shift'),
  };
}

function controlOf(character: string): Bytes | undefined {
  if (character === ' ') return '\0';
  return /^[@-_a-z]$/.test(character)
    ? String.fromCharCode(codePointOf(character) & 0x1f)
    : undefined;
}

/** In a protocol that the app has switched on, where that differs from the plain way. */
function byProtocol(key: Key, modes: TerminalModes): Bytes | undefined {
  if (!(modes.kittyFlags || modes.modifiesOtherKeys) || SPECIAL_KEYS.has(key.name))
    return undefined;
  const control = CHARACTER_KEYS.get(key.name);
  const [code, number] = [codePointOf(control ?? key.name.toLowerCase()), numberOf(key)];
  const special = key.ctrl || key.alt || (key.shift && control !== undefined);
  if (modes.kittyFlags === 0) return special ? `${ESC}[27;${number};${code}~` : undefined;
  if (special) return `${ESC}[${code};${number}u`;
  return key.name === 'escape' ? `${ESC}[${code}u` : undefined;
}

export class Keyboard {
  readonly #capabilities: Map<string, Bytes>;

  constructor(
    fn: string,
    private readonly term: string,
  ) {
    const entry = loadTerminal(term, -1, { useEnv: false, useTioctl: false });
    if (typeof entry === 'string') throw new CursesError('ERR_CURSES_TERMINAL', `${fn}: ${entry}.`);
    this.#capabilities = new Map(CAPABILITIES.map((name) => [name, entry.sequence(name)]));
    entry.release();
  }

  /** Whether the terminal is of the family of the VT100. */
  get isAnsi(): boolean {
    return this.#first('cup')?.startsWith(`${ESC}[`) === true;
  }

  #first(...names: string[]): Bytes | undefined {
    // terminfo writes NUL as 0x80.
    return names
      .map((name) => this.#capabilities.get(name))
      .find(Boolean)
      ?.replaceAll('\x80', '\0');
  }

  /** An entry has the keys as they are after `smkx`. With `strict`, they follow that mode. */
  bytesOf(keyName: string, modes: TerminalModes, strict: boolean): Bytes {
    const key = parseName(keyName);
    const bytes = byProtocol(key, modes) ?? this.#listed(key) ?? this.#afterEscape(key);
    if (bytes === undefined)
      throw new RangeError(
        `press: a terminal of type ${describe(this.term)} cannot send ${describe(keyName)}`,
      );
    const normal =
      strict && !modes.has(Mode.APPLICATION_CURSOR) && this.#first('smkx')?.includes('[?1h');
    return normal ? bytes.replace(/\x1bO(?=[A-FH]$)/, `${ESC}[`) : bytes;
  }

  #afterEscape(key: Key): Bytes | undefined {
    const bytes = key.alt ? this.#listed({ ...key, alt: false }) : undefined;
    return bytes && ESC + bytes;
  }

  #listed(key: Key): Bytes | undefined {
    const [plain, stem] = SPECIAL_KEYS.get(key.name) ?? [];
    if (plain === undefined) return key.alt ? undefined : this.#character(key);
    const number = numberOf(key);
    if (number === 1) return this.#first(...plain);
    const isKey = (bytes: Bytes): boolean => {
      const parsed = parseKey(bytes);
      return parsed?.name === key.name && numberOf(parsed) === number;
    };
    // xterm's Shift-F1 is listed as F13.
    const named = stem && this.#first(number === 2 ? stem : `${stem}${number}`);
    return named ?? [...this.#capabilities.values()].find(isKey);
  }

  #character({ name, ctrl, shift }: Key): Bytes | undefined {
    const character = CHARACTER_KEYS.get(name) ?? name;
    if (ctrl) return shift ? undefined : controlOf(character);
    if (!shift)
      return (name === 'backspace' ? this.#first('kbs') : undefined) ?? toBytes(character);
    if (name === 'tab') return this.#first('kcbt');
    const capital = character.toUpperCase();
    const isLetter = capital !== character.toLowerCase() && capital.length === character.length;
    return isLetter ? toBytes(capital) : undefined;
  }
}
