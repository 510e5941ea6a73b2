// Builds key events, so that a key is the same whichever sequence was sent for it.
import type { Bytes } from '../../native/types.js';
import { fromBytes } from '../../core/bytes.js';
import { ERR } from '../../core/status.js';
import { ALT, CTRL, modifierBits, SHIFT } from '../../curses/input/key-sequence.js';
import type { KeyEvent, Modifiers } from './types.js';

const CONTROL_NAMES: Record<number, string> = {
  8: 'backspace',
  9: 'tab',
  10: 'enter',
  13: 'enter',
  27: 'escape',
  127: 'backspace',
};
/** Alt, and Meta, Super and Hyper, which events have no field for. */
const LIKE_ALT = ALT | 8 | 16 | 32;

export function keyEvent(name: string, code: number, extra: Partial<KeyEvent> = {}): KeyEvent {
  return { type: 'key', name, text: '', code, ctrl: false, alt: false, shift: false, ...extra };
}

export const unknownKey = (bytes: Bytes, code: number = ERR): KeyEvent =>
  keyEvent('unknown', code, { sequence: fromBytes(bytes) });

export function characterEvent(code: number): KeyEvent {
  const special = CONTROL_NAMES[code];
  if (special !== undefined) return keyEvent(special, code);
  if (code < 0x20)
    return keyEvent(code === 0 ? 'space' : String.fromCharCode(code | 0x40).toLowerCase(), code, {
      ctrl: true,
    });
  if (code >= 0x80 && code < 0xa0)
    return keyEvent('unknown', code, { sequence: String.fromCharCode(code) });
  const text = String.fromCodePoint(code);
  const lower = text.toLowerCase();
  return keyEvent(text === ' ' ? 'space' : lower, code, { text, shift: lower !== text });
}

export function modifiersOf(number: number): Modifiers {
  const bits = modifierBits(number);
  return { shift: (bits & SHIFT) !== 0, alt: (bits & LIKE_ALT) !== 0, ctrl: (bits & CTRL) !== 0 };
}

/** Adds modifiers to those that the key has. */
export function modified(event: KeyEvent, more: Partial<Modifiers>): KeyEvent {
  const held = (name: keyof Modifiers): boolean => event[name] || more[name] === true;
  const [ctrl, alt, shift] = [held('ctrl'), held('alt'), held('shift')];
  return { ...event, ctrl, alt, shift, text: ctrl || alt ? '' : event.text };
}
