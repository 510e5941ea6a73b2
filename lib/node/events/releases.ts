// Reads the kitty protocol's reports that a key was released.
import type { Bytes } from '../../native/types.js';
import { parseKey } from './grammar.js';
import type { KeyEvent, KeyupEvent } from './types.js';

const RELEASE = /^(\x1b\[[\d:]*;\d*):3(?=\D)/;
const CHARACTER_KEY = /^\x1b\[(\d+)[\d:;]*u$/;
/** More than a keyboard has keys. */
const MAX_HELD = 256;

export class HeldKeys {
  /** Shift-1 is pressed as `!`, and is released as `1` if Shift goes up first. */
  readonly #presses = new Map<string, KeyEvent>();

  notePress(sequence: Bytes, key: KeyEvent): void {
    const [, number] = CHARACTER_KEY.exec(sequence) ?? [];
    const isRepeat = /;\d*:2/.test(sequence);
    if (number === undefined || (isRepeat && this.#presses.has(number))) return;
    if (this.#presses.size >= MAX_HELD) this.#presses.clear();
    this.#presses.set(number, key);
  }

  /** Returns `undefined` if this is no release. `codeOf` gives the code of a special key's press. */
  release(sequence: Bytes, codeOf: (press: Bytes) => number | undefined): KeyupEvent | undefined {
    const asPress = sequence.replace(RELEASE, '$1');
    const key = asPress === sequence ? undefined : parseKey(asPress);
    if (!key) return undefined;
    const [, number] = CHARACTER_KEY.exec(sequence) ?? [];
    const press = number === undefined ? undefined : this.#presses.get(number);
    if (number !== undefined) this.#presses.delete(number);
    const code = press?.code ?? (number === undefined ? codeOf(asPress) : undefined) ?? key.code;
    const { ctrl, alt, shift } = key;
    return { type: 'keyup', name: press?.name ?? key.name, code, ctrl, alt, shift };
  }
}
