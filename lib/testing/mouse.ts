// What a terminal sends for the mouse and for a paste, in the modes that are on.
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { checkBetween, checkFlag, checkObject } from '../core/check.js';
import { Mode, type TerminalModes } from './modes.js';
import { CELL_HEIGHT, CELL_WIDTH } from './svg.js';
import type { MouseOptions } from './types.js';

const [NO_BUTTON, MOTION, WHEEL, OFFSET] = [3, 32, 64, 32];
const MODIFIER_BITS = { shift: 4, alt: 8, ctrl: 16 };
export const [LAST_BUTTON, LAST_WHEEL_BUTTON] = [3, 5];

export type Position = readonly [y: number, x: number];

export interface MouseState {
  /** 1 to 3, 4 or 5 for the wheel, or 0 for none. */
  button: number;
  modifierBits: number;
}

export function checkMouseOptions(fn: string, options: MouseOptions, highest: number): MouseState {
  const { button = 1 } = checkObject(fn, 'options', options);
  let modifierBits = 0;
  for (const name of ['shift', 'alt', 'ctrl'] as const)
    if (checkFlag(fn, `options.${name}`, options[name] ?? false))
      modifierBits |= MODIFIER_BITS[name];
  return { button: checkBetween(fn, 'options.button', button, 1, highest), modifierBits };
}

type Action = 'press' | 'release' | 'move';

function isReported(modes: TerminalModes, action: Action, button: number): boolean {
  if (action === 'move')
    return modes.has(Mode.MOUSE_MOTION) || (button !== 0 && modes.has(Mode.MOUSE_DRAGS));
  if (action === 'release' && (button > LAST_BUTTON || modes.has(Mode.MOUSE_PRESSES))) return false;
  return modes.tracksMouse;
}

function buttonCode(button: number): number {
  if (button === 0) return NO_BUTTON;
  return button > LAST_BUTTON ? WHEEL + button - LAST_BUTTON - 1 : button - 1;
}

/** Returns nothing if the app has not asked for this kind of report. */
export function mouseReport(
  modes: TerminalModes,
  action: Action,
  [y, x]: Position,
  { button, modifierBits }: MouseState,
): Bytes {
  if (!isReported(modes, action, button)) return '';
  const bits =
    (action === 'move' ? MOTION : 0) + (modes.has(Mode.MOUSE_PRESSES) ? 0 : modifierBits);
  const sgr = (column: number, row: number): Bytes =>
    `\x1b[<${bits + buttonCode(button)};${column};${row}${action === 'release' ? 'm' : 'M'}`;
  if (modes.has(Mode.PIXEL_MOUSE))
    return sgr(Math.ceil((x + 0.5) * CELL_WIDTH), Math.ceil((y + 0.5) * CELL_HEIGHT));
  if (modes.has(Mode.SGR_MOUSE)) return sgr(x + 1, y + 1);
  // The older encodings do not say which button was released.
  const code = OFFSET + bits + buttonCode(action === 'release' ? 0 : button);
  if (modes.has(Mode.URXVT_MOUSE)) return `\x1b[${code};${x + 1};${y + 1}M`;
  const isUtf8 = modes.has(Mode.UTF8_MOUSE);
  const place = [x, y].map((value) => Math.min(OFFSET + value + 1, isUtf8 ? 0x7ff : 0xff));
  const report = `\x1b[M${String.fromCharCode(code, ...place)}`;
  return isUtf8 ? toBytes(report) : report;
}

export function pasteBytes(modes: TerminalModes, text: string): Bytes {
  const bytes = toBytes(text.replace(/\r?\n/g, '\r'));
  // The text must not be able to end the paste.
  return modes.has(Mode.BRACKETED_PASTE)
    ? `\x1b[200~${bytes.replace(/\x1b+(?=\[201~)/g, '')}\x1b[201~`
    : bytes;
}
