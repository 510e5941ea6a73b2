// Names keys and mouse actions the same way on every terminal.
import { native } from '../../native/load.js';
import type { MEVENT } from '../../core/types.js';
import { KEY_DL, KEY_F0 } from '../../curses/constants/keys.js';
import { BUTTON_ALT, BUTTON_CTRL, BUTTON_SHIFT } from '../../curses/constants/mouse.js';
import type { KeyEvent, Modifiers, MouseEvent } from './types.js';

const CONTROL_NAMES: Record<number, string> = {
  8: 'backspace',
  9: 'tab',
  10: 'enter',
  13: 'enter',
  27: 'escape',
  127: 'backspace',
};
/** By ncurses's name for the key, less its prefix and in lower case. */
const KEY_NAMES: Record<string, string> = {
  dc: 'delete',
  ic: 'insert',
  dn: 'down',
  lft: 'left',
  rit: 'right',
  hom: 'home',
  npage: 'pagedown',
  nxt: 'pagedown',
  ppage: 'pageup',
  prv: 'pageup',
  a1: 'home',
  a3: 'pageup',
  c1: 'end',
  c3: 'pagedown',
  find: 'home',
  select: 'end',
  fnd: 'home',
};
const SHIFTED_KEYS: Record<string, string> = {
  btab: 'tab',
  sr: 'up',
  sf: 'down',
  sleft: 'left',
  sright: 'right',
  shome: 'home',
  send: 'end',
  sdc: 'delete',
  sic: 'insert',
  snext: 'pagedown',
  sprevious: 'pageup',
};
/** What the keypad's keys type, by the last byte of their sequences in application mode. */
const KEYPAD_TEXT: Record<string, string> = { j: '*', k: '+', l: ',', m: '-', n: '.', o: '/' };
const FUNCTION_KEYS = 12;
const ACTIONS = ['release', 'press', 'click', 'double-click', 'triple-click'] as const;
const BITS_PER_BUTTON = ACTIONS.length;

export function keyEvent(name: string, code: number, extra: Partial<KeyEvent> = {}): KeyEvent {
  return { type: 'key', name, text: '', code, ctrl: false, alt: false, shift: false, ...extra };
}

export function characterEvent(code: number): KeyEvent {
  const special = CONTROL_NAMES[code];
  if (special !== undefined) return keyEvent(special, code);
  if (code < 0x20)
    return keyEvent(code === 0 ? 'space' : String.fromCharCode(code | 0x40).toLowerCase(), code, {
      ctrl: true,
    });
  if (code >= 0x80 && code < 0xa0) return keyEvent('unknown', code);
  const text = String.fromCodePoint(code);
  const lower = text.toLowerCase();
  return keyEvent(text === ' ' ? 'space' : lower, code, { text, shift: lower !== text });
}

/** xterm's numbering: one more than a sum of Shift 1, Alt 2 and Ctrl 4. */
function modifiersOf(number: number): Modifiers {
  const bits = number - 1;
  return { shift: (bits & 1) !== 0, alt: (bits & 2) !== 0, ctrl: (bits & 4) !== 0 };
}

export function specialKeyEvent(code: number): KeyEvent {
  const cursesName = native.keyname(code) ?? 'KEY_UNKNOWN';
  const sequence = native.keybound(code, 0) ?? '';
  if (code >= KEY_F0 && code < KEY_DL) {
    // xterm's Shift-F1 is terminfo's F13; only the sequence says which it is.
    const modifiers = /;(\d)[~P-S]$/.exec(sequence)?.[1];
    const number = modifiers ? ((code - KEY_F0 - 1) % FUNCTION_KEYS) + 1 : code - KEY_F0;
    return keyEvent(`f${number}`, code, modifiersOf(Number(modifiers ?? 1)));
  }
  const [, extendedName, modifiers = '2'] = /^k([A-Z]{2,3})(\d)?$/.exec(cursesName) ?? [];
  const name = (extendedName ?? cursesName.replace(/^(KEY_|k)/, '')).toLowerCase();
  if (extendedName) return keyEvent(KEY_NAMES[name] ?? name, code, modifiersOf(Number(modifiers)));
  const shifted = SHIFTED_KEYS[name];
  if (shifted) return keyEvent(shifted, code, { shift: true });
  const typed = sequence.startsWith('\x1bO') ? KEYPAD_TEXT[sequence.slice(2)] : undefined;
  return typed ? keyEvent(typed, code, { text: typed }) : keyEvent(KEY_NAMES[name] ?? name, code);
}

export function mouseEvent(event: MEVENT): MouseEvent {
  const { bstate } = event;
  const buttonBits = bstate & (BUTTON_CTRL - 1);
  const bit = 31 - Math.clz32(buttonBits);
  const button = buttonBits === 0 ? 0 : Math.floor(bit / BITS_PER_BUTTON) + 1;
  const wheel = button === 4 ? 'wheel-up' : 'wheel-down';
  return {
    type: 'mouse',
    ...event,
    action: button > 3 ? wheel : (ACTIONS[bit % BITS_PER_BUTTON] ?? 'move'),
    button,
    ctrl: (bstate & BUTTON_CTRL) !== 0,
    alt: (bstate & BUTTON_ALT) !== 0,
    shift: (bstate & BUTTON_SHIFT) !== 0,
  };
}
