// What a terminal sends for a click and for a paste, in the modes that are on.
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { Mode, type TerminalModes } from './modes.js';

const [RELEASE, WHEEL, OFFSET] = [3, 64, 32];
const FIRST_WHEEL_BUTTON = 4;

export function clickBytes(modes: TerminalModes, y: number, x: number, button: number): Bytes {
  const report = (code: number, released: boolean): Bytes => {
    if (modes.has(Mode.SGR_MOUSE)) return `\x1b[<${code};${x + 1};${y + 1}${released ? 'm' : 'M'}`;
    const first = (released ? RELEASE : code) + OFFSET;
    if (modes.has(Mode.URXVT_MOUSE)) return `\x1b[${first};${x + 1};${y + 1}M`;
    const place = [x, y].map((value) => Math.min(value + 1 + OFFSET, 0xff));
    return `\x1b[M${String.fromCharCode(first, ...place)}`;
  };
  if (!modes.tracksMouse) return '';
  if (button >= FIRST_WHEEL_BUTTON) return report(WHEEL + button - FIRST_WHEEL_BUTTON, false);
  return (
    report(button - 1, false) + (modes.has(Mode.MOUSE_PRESSES) ? '' : report(button - 1, true))
  );
}

export function pasteBytes(modes: TerminalModes, text: string): Bytes {
  const bytes = toBytes(text.replace(/\r?\n/g, '\r'));
  // The text must not be able to end the paste.
  return modes.has(Mode.BRACKETED_PASTE)
    ? `\x1b[200~${bytes.replace(/\x1b+(?=\[201~)/g, '')}\x1b[201~`
    : bytes;
}
