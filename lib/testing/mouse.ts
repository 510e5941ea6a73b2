// What a terminal sends for a click and for a paste, in the modes that are on.
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import type { InputModes } from './modes.js';

const [PRESSES_ONLY, SGR, URXVT, BRACKETED_PASTE] = [9, 1006, 1015, 2004];
const [RELEASE, WHEEL, OFFSET] = [3, 64, 32];
const FIRST_WHEEL_BUTTON = 4;

export function clickBytes(modes: InputModes, y: number, x: number, button: number): Bytes {
  const report = (code: number, released: boolean): Bytes => {
    if (modes.has(SGR)) return `\x1b[<${code};${x + 1};${y + 1}${released ? 'm' : 'M'}`;
    const first = (released ? RELEASE : code) + OFFSET;
    if (modes.has(URXVT)) return `\x1b[${first};${x + 1};${y + 1}M`;
    const place = [x, y].map((value) => Math.min(value + 1 + OFFSET, 0xff));
    return `\x1b[M${String.fromCharCode(first, ...place)}`;
  };
  if (!modes.tracksMouse) return '';
  if (button >= FIRST_WHEEL_BUTTON) return report(WHEEL + button - FIRST_WHEEL_BUTTON, false);
  return report(button - 1, false) + (modes.has(PRESSES_ONLY) ? '' : report(button - 1, true));
}

export function pasteBytes(modes: InputModes, text: string): Bytes {
  const bytes = toBytes(text.replace(/\r?\n/g, '\r'));
  // The text must not be able to end the paste.
  return modes.has(BRACKETED_PASTE)
    ? `\x1b[200~${bytes.replace(/\x1b+(?=\[201~)/g, '')}\x1b[201~`
    : bytes;
}
