// What one type of terminal sends for a key.
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { codePointOf } from '../text/code-points.js';
import { describe } from '../core/check.js';
import { ESC } from '../curses/input/tokens.js';
import { parseKey } from '../node/events/grammar.js';
import {
  capitalOf,
  CHARACTER_KEYS,
  type Key,
  modifierNumber,
  parseName,
  SPECIAL_KEYS,
} from './key-names.js';
import { type KeyBytes, kittyBytes } from './kitty-keys.js';
import { Mode, type TerminalModes } from './modes.js';
import { readEntry } from './terminal-type.js';

const MODIFIER_SUFFIXES = ['', '3', '4', '5', '6', '7', '8'];
const CAPABILITIES = [
  ...['smkx', 'kbs', 'kcbt', 'kri', 'kind'],
  ...[...SPECIAL_KEYS.values()].flatMap(([plain, stem]) => [
    ...plain,
    ...(stem ? MODIFIER_SUFFIXES.map((suffix) => stem + suffix) : []),
  ]),
];

/** What Ctrl makes of the keys that are outside ASCII's columns of letters. */
const OTHER_CONTROLS: Record<string, Bytes> = { ' ': '\0', '/': '\x1f', '?': '\x7f' };

function controlOf(character: string): Bytes | undefined {
  return /^[@-_a-z]$/.test(character)
    ? String.fromCharCode(codePointOf(character) & 0x1f)
    : OTHER_CONTROLS[character];
}

/** With xterm's `modifyOtherKeys`, where that differs from the plain way. */
function modifiedOtherKey(key: Key): Bytes | undefined {
  if (SPECIAL_KEYS.has(key.name)) return undefined;
  const control = CHARACTER_KEYS.get(key.name);
  if (!(key.ctrl || key.alt || (key.shift && control !== undefined))) return undefined;
  return `${ESC}[27;${modifierNumber(key)};${codePointOf(control ?? key.name.toLowerCase())}~`;
}

export class Keyboard {
  readonly #capabilities: Map<string, Bytes>;

  constructor(
    fn: string,
    private readonly term: string,
  ) {
    this.#capabilities = readEntry(
      fn,
      term,
      (entry) => new Map(CAPABILITIES.map((name) => [name, entry.sequence(name)])),
    );
  }

  #first(...names: string[]): Bytes | undefined {
    // terminfo writes NUL as 0x80.
    return names
      .map((name) => this.#capabilities.get(name))
      .find(Boolean)
      ?.replaceAll('\x80', '\0');
  }

  /** An entry has the keys as they are after `smkx`. With `strict`, they follow that mode. */
  bytesOf(fn: string, keyName: string, modes: TerminalModes, strict: boolean): KeyBytes {
    const key = parseName(fn, keyName);
    const plain = this.#plain(key, strict && !modes.has(Mode.APPLICATION_CURSOR));
    const usesKitty = modes.kittyFlags !== 0;
    const inKitty = usesKitty ? kittyBytes(key, modes.kittyFlags, plain) : undefined;
    if (inKitty) return inKitty;
    const press =
      (!usesKitty && modes.modifiesOtherKeys ? modifiedOtherKey(key) : undefined) ?? plain;
    if (press !== undefined) return [press, ''];
    throw new RangeError(
      `${fn}: a terminal of type ${describe(this.term)} cannot send ${describe(keyName)}`,
    );
  }

  #plain(key: Key, normalCursorKeys: boolean): Bytes | undefined {
    const bytes = this.#listed(key) ?? this.#afterEscape(key);
    const normal = normalCursorKeys && this.#first('smkx')?.includes('[?1h');
    return normal ? bytes?.replace(/\x1bO(?=[A-FH]$)/, `${ESC}[`) : bytes;
  }

  #afterEscape(key: Key): Bytes | undefined {
    const bytes = key.alt ? this.#listed({ ...key, alt: false }) : undefined;
    return bytes && ESC + bytes;
  }

  #listed(key: Key): Bytes | undefined {
    const [plain, stem] = SPECIAL_KEYS.get(key.name) ?? [];
    if (plain === undefined) return key.alt ? undefined : this.#character(key);
    const number = modifierNumber(key);
    if (number === 1) return this.#first(...plain);
    const isKey = (bytes: Bytes): boolean => {
      const parsed = parseKey(bytes);
      return parsed?.name === key.name && modifierNumber(parsed) === number;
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
    const capital = capitalOf(character);
    return capital && toBytes(capital);
  }
}
