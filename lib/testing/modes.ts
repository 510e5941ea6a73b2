// The modes of a terminal, followed in what the app sends to it.
import type { Sequence } from './sequences.js';
import type { TerminalMode } from './types.js';

/** The numbers of the private modes that `CSI ? n h` sets. */
export const enum Mode {
  APPLICATION_CURSOR = 1,
  MOUSE_PRESSES = 9,
  CURSOR_VISIBLE = 25,
  ALTERNATE_SCREEN = 47,
  APPLICATION_KEYPAD = 66,
  MOUSE_BUTTONS = 1000,
  MOUSE_DRAGS = 1002,
  MOUSE_MOTION = 1003,
  FOCUS = 1004,
  UTF8_MOUSE = 1005,
  SGR_MOUSE = 1006,
  URXVT_MOUSE = 1015,
  PIXEL_MOUSE = 1016,
  BRACKETED_PASTE = 2004,
  SYNCHRONIZED_UPDATE = 2026,
}

/** A terminal is in one of these at a time. */
const TRACKING = [Mode.MOUSE_PRESSES, Mode.MOUSE_BUTTONS, Mode.MOUSE_DRAGS, Mode.MOUSE_MOTION];
const ALTERNATE_SCREENS = [1047, 1049];
/** The default, and the steady block that terminfo's `Se` restores. */
const USUAL_CURSOR_SHAPES = [0, 2];
const ALL_KITTY_FLAGS = 31;
const KITTY_STACK_SIZE = 16;

export class TerminalModes {
  #on = new Set<number>([Mode.CURSOR_VISIBLE]);
  #cursorShape = 0;
  /** The main screen and the alternate one each have a stack, with the current flags on top. */
  #kittyStacks: [main: number[], alternate: number[]] = [[], []];
  /** xterm's `modifyOtherKeys`, at level 2. */
  modifiesOtherKeys = false;

  has(mode: Mode): boolean {
    return this.#on.has(mode);
  }

  get tracksMouse(): boolean {
    return TRACKING.some((mode) => this.has(mode));
  }

  get #kittyStack(): number[] {
    return this.#kittyStacks[this.has(Mode.ALTERNATE_SCREEN) ? 1 : 0];
  }

  get kittyFlags(): number {
    return this.#kittyStack.at(-1) ?? 0;
  }

  /** What differs from a fresh terminal. */
  changed(): TerminalMode[] {
    const differences: [TerminalMode, boolean][] = [
      ['alternate-screen', this.has(Mode.ALTERNATE_SCREEN)],
      ['cursor-shape', !USUAL_CURSOR_SHAPES.includes(this.#cursorShape)],
      ['focus', this.has(Mode.FOCUS)],
      ['hidden-cursor', !this.has(Mode.CURSOR_VISIBLE)],
      ['keypad', this.has(Mode.APPLICATION_CURSOR) || this.has(Mode.APPLICATION_KEYPAD)],
      ['kitty-keys', this.kittyFlags !== 0],
      ['mouse', this.tracksMouse],
      ['paste', this.has(Mode.BRACKETED_PASTE)],
    ];
    return differences.flatMap(([name, differs]) => (differs ? [name] : []));
  }

  follow({ name, numbers }: Sequence): void {
    const [first = 0, second = 0] = numbers;
    switch (name) {
      case 'CSI ?h':
      case 'CSI ?l':
        for (const mode of numbers) this.#switch(mode, name === 'CSI ?h');
        break;
      case 'ESC =':
      case 'ESC >':
        this.#switch(Mode.APPLICATION_KEYPAD, name === 'ESC =');
        break;
      case 'CSI  q':
        this.#cursorShape = first;
        break;
      case 'CSI >m':
        this.modifiesOtherKeys = second === 2;
        break;
      case 'CSI >u':
        if (this.#kittyStack.push(first & ALL_KITTY_FLAGS) > KITTY_STACK_SIZE)
          this.#kittyStack.shift();
        break;
      case 'CSI <u':
        this.#kittyStack.splice(-(first || 1));
        break;
      case 'CSI =u':
        this.#changeKittyFlags(first & ALL_KITTY_FLAGS, second);
        break;
      case 'CSI !p':
        this.#softReset();
        break;
      case 'ESC c':
        this.#on.clear();
        this.#kittyStacks = [[], []];
        this.modifiesOtherKeys = false;
        this.#softReset();
    }
  }

  #switch(number: number, on: boolean): void {
    const mode = ALTERNATE_SCREENS.includes(number) ? Mode.ALTERNATE_SCREEN : number;
    if (TRACKING.includes(mode)) for (const other of TRACKING) this.#on.delete(other);
    if (on) this.#on.add(mode);
    else this.#on.delete(mode);
  }

  /** `how` is 2 to add the flags, 3 to remove them, and otherwise they replace the current ones. */
  #changeKittyFlags(flags: number, how: number): void {
    const current = this.kittyFlags;
    const changed = how === 2 ? current | flags : how === 3 ? current & ~flags : flags;
    this.#kittyStack.splice(-1, 1, changed);
  }

  #softReset(): void {
    this.#on.delete(Mode.APPLICATION_CURSOR);
    this.#on.delete(Mode.APPLICATION_KEYPAD);
    this.#on.add(Mode.CURSOR_VISIBLE);
    this.#cursorShape = 0;
  }
}
