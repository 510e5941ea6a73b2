// Names curses's key codes and mouse events the same way on every terminal.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import type { MEVENT } from '../../core/types.js';
import { KEY_DL, KEY_F0 } from '../../curses/constants/keys.js';
import { BUTTON_ALT, BUTTON_CTRL, BUTTON_SHIFT } from '../../curses/constants/mouse.js';
import { parseKey } from './grammar.js';
import { keyEvent, modifiersOf, unknownKey } from './key-events.js';
import type { KeyEvent, MouseEvent } from './types.js';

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
  a2: 'up',
  b1: 'left',
  b2: 'beg',
  b3: 'right',
  c2: 'down',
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
  sbeg: 'beg',
  send: 'end',
  sdc: 'delete',
  sic: 'insert',
  snext: 'pagedown',
  sprevious: 'pageup',
};
/** Names that entries give to what is really another key, mostly one with modifiers. */
const MISNAMED_KEYS = /^(?:eol|eos|clear|dl|il|eic|sr|sf|p(?:\d|[a-z]{3})|unknown)$/;
const ACTIONS = ['release', 'press', 'click', 'double-click', 'triple-click'] as const;
const BITS_PER_BUTTON = ACTIONS.length;

function functionKeyEvent(code: number, fromSequence: KeyEvent | undefined): KeyEvent {
  // xterm's Shift-F1 is terminfo's F13; only the sequence says which it is.
  const isModified =
    fromSequence &&
    /^f\d/.test(fromSequence.name) &&
    (fromSequence.shift || fromSequence.ctrl || fromSequence.alt);
  return isModified ? fromSequence : keyEvent(`f${code - KEY_F0}`, code);
}

/** A key of the entry's, or of `define_key`. `bytes` is empty if it was put back. */
export function specialKeyEvent(code: number, bytes: Bytes): KeyEvent {
  const cursesName = native.keyname(code) ?? 'KEY_UNKNOWN';
  const sequence = bytes || (native.keybound(code, 0) ?? '');
  const parsed = parseKey(sequence);
  const fromSequence = parsed ? { ...parsed, code } : undefined;
  if (code >= KEY_F0 && code < KEY_DL) return functionKeyEvent(code, fromSequence);
  const [, extendedName, modifiers = ''] = /^k([A-Z]{2,3})(\d{0,2})$/.exec(cursesName) ?? [];
  const name = (extendedName ?? cursesName.replace(/^(KEY_|k)/, '')).toLowerCase();
  if (extendedName)
    return keyEvent(KEY_NAMES[name] ?? name, code, modifiersOf(Number(modifiers || '2')));
  const isOperator = sequence.startsWith('\x1bO') && /^[*+,\-./]$/.test(fromSequence?.text ?? '');
  if (fromSequence && (isOperator || MISNAMED_KEYS.test(name))) return fromSequence;
  const shifted = SHIFTED_KEYS[name];
  if (shifted) return keyEvent(shifted, code, { shift: true });
  return name === 'unknown' ? unknownKey(sequence, code) : keyEvent(KEY_NAMES[name] ?? name, code);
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
