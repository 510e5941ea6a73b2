// Reads a terminal's mouse report, in xterm's SGR or X10 form. ncurses is not asked to: what it
// makes of one differs by version, and some versions never return from a report that the mask
// leaves out.
import type { Bytes } from '../../native/types.js';
import type { MEVENT } from '../../core/types.js';
import type { PendingInput } from '../../screen/input/pending.js';
import {
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  BUTTON_ALT,
  BUTTON_CTRL,
  BUTTON_SHIFT,
  REPORT_MOUSE_POSITION,
} from '../constants/mouse.js';

export interface MouseReport {
  action: 'press' | 'release' | 'wheel' | 'move';
  /**
   * 1 to 3, or 4 and 5 for the wheel. 0 for none, for one that curses lacks, and in X10's release.
   */
  button: number;
  y: number;
  x: number;
  /** `BUTTON_SHIFT`, `BUTTON_ALT` and `BUTTON_CTRL`. */
  modifiers: number;
}

const [SHIFT, ALT, CTRL, MOTION, WHEEL, EXTRA_BUTTONS] = [4, 8, 16, 32, 64, 128];
const NO_BUTTON = 3;
const X10_OFFSET = 32;
const BITS_PER_BUTTON = 5;

/** Turns `BUTTON1_` bits into those of another button. */
export const ofButton = (button: number, firstButtonBits: number): number =>
  firstButtonBits << (BITS_PER_BUTTON * (button - 1));

function actionOf(code: number, final: string): Pick<MouseReport, 'action' | 'button'> {
  const low = code & NO_BUTTON;
  if (code >= EXTRA_BUTTONS || code < 0) return { action: 'move', button: 0 };
  if (code & WHEEL)
    return low < 2 && final !== 'm'
      ? { action: 'wheel', button: 4 + low }
      : { action: 'move', button: 0 };
  const button = low === NO_BUTTON ? 0 : low + 1;
  if (code & MOTION || (button === 0 && final !== '')) return { action: 'move', button };
  return { action: button === 0 || final === 'm' ? 'release' : 'press', button };
}

export function parseReport(bytes: Bytes): MouseReport {
  const sgr = /<(\d+);(\d+);(\d+)([Mm])$/.exec(bytes);
  const field = (index: number): number =>
    sgr ? Number(sgr[index + 1]) : bytes.charCodeAt(bytes.length - 3 + index) - X10_OFFSET;
  const code = field(0);
  return {
    ...actionOf(code, sgr?.[4] ?? ''),
    x: Math.max(field(1) - 1, 0),
    y: Math.max(field(2) - 1, 0),
    modifiers:
      (code & SHIFT ? BUTTON_SHIFT : 0) |
      (code & ALT ? BUTTON_ALT : 0) |
      (code & CTRL ? BUTTON_CTRL : 0),
  };
}

function changeButtons(held: Set<number>, { action, button }: MouseReport): number {
  if (action === 'wheel') return ofButton(button, BUTTON1_PRESSED);
  if (action === 'release') {
    const released = (button === 0 ? [...held] : [button]).filter((each) => held.delete(each));
    return released.reduce((bits, each) => bits | ofButton(each, BUTTON1_RELEASED), 0);
  }
  // As in ncurses, a drag whose press was not seen starts with one.
  if (button === 0 || (action === 'move' && held.has(button))) return 0;
  held.add(button);
  return ofButton(button, BUTTON1_PRESSED);
}

/** Returns a report's event, and notes which buttons are down after it. */
export function eventOfReport(input: PendingInput, report: MouseReport): MEVENT {
  const change = changeButtons(input.heldButtons, report) || REPORT_MOUSE_POSITION;
  return { id: 0, x: report.x, y: report.y, z: 0, bstate: change | report.modifiers };
}
