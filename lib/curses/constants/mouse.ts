import { checkBetween, checkMask } from '../../core/check.js';
import type { mmask_t } from '../../core/types.js';

/** Button 1 was released. */
export const BUTTON1_RELEASED: mmask_t = 1 << 0;
/** Button 1 was pressed. */
export const BUTTON1_PRESSED: mmask_t = 1 << 1;
/** Button 1 was clicked. */
export const BUTTON1_CLICKED: mmask_t = 1 << 2;
/** Button 1 was clicked twice. */
export const BUTTON1_DOUBLE_CLICKED: mmask_t = 1 << 3;
/** Button 1 was clicked three times. */
export const BUTTON1_TRIPLE_CLICKED: mmask_t = 1 << 4;
/** Button 2 was released. */
export const BUTTON2_RELEASED: mmask_t = 1 << 5;
/** Button 2 was pressed. */
export const BUTTON2_PRESSED: mmask_t = 1 << 6;
/** Button 2 was clicked. */
export const BUTTON2_CLICKED: mmask_t = 1 << 7;
/** Button 2 was clicked twice. */
export const BUTTON2_DOUBLE_CLICKED: mmask_t = 1 << 8;
/** Button 2 was clicked three times. */
export const BUTTON2_TRIPLE_CLICKED: mmask_t = 1 << 9;
/** Button 3 was released. */
export const BUTTON3_RELEASED: mmask_t = 1 << 10;
/** Button 3 was pressed. */
export const BUTTON3_PRESSED: mmask_t = 1 << 11;
/** Button 3 was clicked. */
export const BUTTON3_CLICKED: mmask_t = 1 << 12;
/** Button 3 was clicked twice. */
export const BUTTON3_DOUBLE_CLICKED: mmask_t = 1 << 13;
/** Button 3 was clicked three times. */
export const BUTTON3_TRIPLE_CLICKED: mmask_t = 1 << 14;
/** Button 4 was released. */
export const BUTTON4_RELEASED: mmask_t = 1 << 15;
/** The wheel turned up. */
export const BUTTON4_PRESSED: mmask_t = 1 << 16;
/** Button 4 was clicked. */
export const BUTTON4_CLICKED: mmask_t = 1 << 17;
/** Button 4 was clicked twice. */
export const BUTTON4_DOUBLE_CLICKED: mmask_t = 1 << 18;
/** Button 4 was clicked three times. */
export const BUTTON4_TRIPLE_CLICKED: mmask_t = 1 << 19;
/** Button 5 was released. */
export const BUTTON5_RELEASED: mmask_t = 1 << 20;
/** The wheel turned down. */
export const BUTTON5_PRESSED: mmask_t = 1 << 21;
/** Button 5 was clicked. */
export const BUTTON5_CLICKED: mmask_t = 1 << 22;
/** Button 5 was clicked twice. */
export const BUTTON5_DOUBLE_CLICKED: mmask_t = 1 << 23;
/** Button 5 was clicked three times. */
export const BUTTON5_TRIPLE_CLICKED: mmask_t = 1 << 24;
/** Ctrl was held. */
export const BUTTON_CTRL: mmask_t = 1 << 25;
/** Shift was held. */
export const BUTTON_SHIFT: mmask_t = 1 << 26;
/** Alt was held. */
export const BUTTON_ALT: mmask_t = 1 << 27;
/** The mouse moved. */
export const REPORT_MOUSE_POSITION: mmask_t = 1 << 28;
/** Every button event and modifier. */
export const ALL_MOUSE_EVENTS: mmask_t = REPORT_MOUSE_POSITION - 1;

const buttonTest =
  (fn: string, firstButtonBit: number) =>
  (bstate: mmask_t, button: number): mmask_t =>
    checkMask(fn, 'bstate', bstate) &
    (firstButtonBit << (5 * (checkBetween(fn, 'button', button, 1, 5) - 1)));

/** Returns a nonzero value if `bstate` shows that `button` was released. */
export const BUTTON_RELEASE = buttonTest('BUTTON_RELEASE', BUTTON1_RELEASED);
/** Returns a nonzero value if `bstate` shows that `button` was pressed. */
export const BUTTON_PRESS = buttonTest('BUTTON_PRESS', BUTTON1_PRESSED);
/** Returns a nonzero value if `bstate` shows that `button` was clicked. */
export const BUTTON_CLICK = buttonTest('BUTTON_CLICK', BUTTON1_CLICKED);
/** Returns a nonzero value if `bstate` shows that `button` was clicked twice. */
export const BUTTON_DOUBLE_CLICK = buttonTest('BUTTON_DOUBLE_CLICK', BUTTON1_DOUBLE_CLICKED);
/** Returns a nonzero value if `bstate` shows that `button` was clicked three times. */
export const BUTTON_TRIPLE_CLICK = buttonTest('BUTTON_TRIPLE_CLICK', BUTTON1_TRIPLE_CLICKED);
/** Returns a nonzero value if `bstate` has the bit that follows the five event bits of `button`. */
export const BUTTON_RESERVED_EVENT = buttonTest(
  'BUTTON_RESERVED_EVENT',
  BUTTON1_TRIPLE_CLICKED << 1,
);
