// The modes that decide what a terminal sends, followed in what the app sends to it.
import type { Bytes } from '../native/types.js';

const SWITCH = /\x1b(?:\[\?([\d;]+)([hl])|\[([<=>])(\d*)[\d;]*u|\[>4(?:;(\d*))?m|c)/g;
const UNFINISHED = /\x1b(?:\[[\d;<=>?]{0,64})?$/;
/** A terminal is in one of these at a time. */
const TRACKING = [9, 1000, 1002, 1003];

export class InputModes {
  /** The private modes that are on. */
  readonly #on = new Set<number>();
  #kittyFlags: number[] = [];
  #modifiesOtherKeys = false;
  #unfinished: Bytes = '';

  has(mode: number): boolean {
    return this.#on.has(mode);
  }

  get tracksMouse(): boolean {
    return TRACKING.some((mode) => this.has(mode));
  }

  /** How keys that have no byte of their own are sent, if at all. */
  get keyProtocol(): 'kitty' | 'xterm' | undefined {
    if (this.#kittyFlags.at(-1)) return 'kitty';
    return this.#modifiesOtherKeys ? 'xterm' : undefined;
  }

  follow(output: Bytes): void {
    const bytes = this.#unfinished + output;
    for (const [all, modes, final, kitty, flags, level] of bytes.matchAll(SWITCH)) {
      if (modes) for (const mode of modes.split(';')) this.#switch(Number(mode), final === 'h');
      else if (kitty) this.#changeKitty(kitty, Number(flags));
      else this.#modifiesOtherKeys = level === '2';
      if (all !== '\x1bc') continue;
      this.#on.clear();
      this.#kittyFlags = [];
    }
    this.#unfinished = UNFINISHED.exec(bytes)?.[0] ?? '';
  }

  #switch(mode: number, on: boolean): void {
    if (TRACKING.includes(mode)) for (const other of TRACKING) this.#on.delete(other);
    if (on) this.#on.add(mode);
    else this.#on.delete(mode);
  }

  #changeKitty(action: string, number: number): void {
    if (action === '<') this.#kittyFlags.splice(-(number || 1));
    else if (action === '=') this.#kittyFlags.splice(-1, 1, number);
    else this.#kittyFlags.push(number);
  }
}
