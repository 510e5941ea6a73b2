import { checkBetween } from '../../core/check.js';
import type { KeyCode } from '../../core/types.js';

/** C's `get_wch` returns this for a special key. Here `get_wch` returns the key code. */
export const KEY_CODE_YES: KeyCode = 256;
/** The lowest key code. */
export const KEY_MIN: KeyCode = 257;
/** The Break key. */
export const KEY_BREAK: KeyCode = 257;
/** The down arrow. */
export const KEY_DOWN: KeyCode = 258;
/** The up arrow. */
export const KEY_UP: KeyCode = 259;
/** The left arrow. */
export const KEY_LEFT: KeyCode = 260;
/** The right arrow. */
export const KEY_RIGHT: KeyCode = 261;
/** The Home key. */
export const KEY_HOME: KeyCode = 262;
/** The Backspace key. */
export const KEY_BACKSPACE: KeyCode = 263;
/** The base of the function keys; see `KEY_F`. */
export const KEY_F0: KeyCode = 264;
/** The Delete Line key. */
export const KEY_DL: KeyCode = 328;
/** The Insert Line key. */
export const KEY_IL: KeyCode = 329;
/** The Delete key. */
export const KEY_DC: KeyCode = 330;
/** The Insert key. */
export const KEY_IC: KeyCode = 331;
/** The Leave Insert Mode key. */
export const KEY_EIC: KeyCode = 332;
/** The Clear key. */
export const KEY_CLEAR: KeyCode = 333;
/** The Clear to End of Screen key. */
export const KEY_EOS: KeyCode = 334;
/** The Clear to End of Line key. */
export const KEY_EOL: KeyCode = 335;
/** Scroll Forward, often Shift and the down arrow. */
export const KEY_SF: KeyCode = 336;
/** Scroll Back, often Shift and the up arrow. */
export const KEY_SR: KeyCode = 337;
/** The Page Down key. */
export const KEY_NPAGE: KeyCode = 338;
/** The Page Up key. */
export const KEY_PPAGE: KeyCode = 339;
/** The Set Tab key. */
export const KEY_STAB: KeyCode = 340;
/** The Clear Tab key. */
export const KEY_CTAB: KeyCode = 341;
/** The Clear All Tabs key. */
export const KEY_CATAB: KeyCode = 342;
/** The keypad's Enter key. The main one is read as a newline. */
export const KEY_ENTER: KeyCode = 343;
/** The Soft Reset key. */
export const KEY_SRESET: KeyCode = 344;
/** The Reset key. */
export const KEY_RESET: KeyCode = 345;
/** The Print key. */
export const KEY_PRINT: KeyCode = 346;
/** The Lower Left key. */
export const KEY_LL: KeyCode = 347;
/** The keypad's top left key. */
export const KEY_A1: KeyCode = 348;
/** The keypad's top right key. */
export const KEY_A3: KeyCode = 349;
/** The keypad's middle key. */
export const KEY_B2: KeyCode = 350;
/** The keypad's bottom left key. */
export const KEY_C1: KeyCode = 351;
/** The keypad's bottom right key. */
export const KEY_C3: KeyCode = 352;
/** Shift and Tab. */
export const KEY_BTAB: KeyCode = 353;
/** The Begin key. */
export const KEY_BEG: KeyCode = 354;
/** The Cancel key. */
export const KEY_CANCEL: KeyCode = 355;
/** The Close key. */
export const KEY_CLOSE: KeyCode = 356;
/** The Command key. */
export const KEY_COMMAND: KeyCode = 357;
/** The Copy key. */
export const KEY_COPY: KeyCode = 358;
/** The Create key. */
export const KEY_CREATE: KeyCode = 359;
/** The End key. */
export const KEY_END: KeyCode = 360;
/** The Exit key. */
export const KEY_EXIT: KeyCode = 361;
/** The Find key. */
export const KEY_FIND: KeyCode = 362;
/** The Help key. */
export const KEY_HELP: KeyCode = 363;
/** The Mark key. */
export const KEY_MARK: KeyCode = 364;
/** The Message key. */
export const KEY_MESSAGE: KeyCode = 365;
/** The Move key. */
export const KEY_MOVE: KeyCode = 366;
/** The Next key. */
export const KEY_NEXT: KeyCode = 367;
/** The Open key. */
export const KEY_OPEN: KeyCode = 368;
/** The Options key. */
export const KEY_OPTIONS: KeyCode = 369;
/** The Previous key. */
export const KEY_PREVIOUS: KeyCode = 370;
/** The Redo key. */
export const KEY_REDO: KeyCode = 371;
/** The Reference key. */
export const KEY_REFERENCE: KeyCode = 372;
/** The Refresh key. */
export const KEY_REFRESH: KeyCode = 373;
/** The Replace key. */
export const KEY_REPLACE: KeyCode = 374;
/** The Restart key. */
export const KEY_RESTART: KeyCode = 375;
/** The Resume key. */
export const KEY_RESUME: KeyCode = 376;
/** The Save key. */
export const KEY_SAVE: KeyCode = 377;
/** The Begin key with Shift. */
export const KEY_SBEG: KeyCode = 378;
/** The Cancel key with Shift. */
export const KEY_SCANCEL: KeyCode = 379;
/** The Command key with Shift. */
export const KEY_SCOMMAND: KeyCode = 380;
/** The Copy key with Shift. */
export const KEY_SCOPY: KeyCode = 381;
/** The Create key with Shift. */
export const KEY_SCREATE: KeyCode = 382;
/** The Delete key with Shift. */
export const KEY_SDC: KeyCode = 383;
/** The Delete Line key with Shift. */
export const KEY_SDL: KeyCode = 384;
/** The Select key. */
export const KEY_SELECT: KeyCode = 385;
/** The End key with Shift. */
export const KEY_SEND: KeyCode = 386;
/** The Clear to End of Line key with Shift. */
export const KEY_SEOL: KeyCode = 387;
/** The Exit key with Shift. */
export const KEY_SEXIT: KeyCode = 388;
/** The Find key with Shift. */
export const KEY_SFIND: KeyCode = 389;
/** The Help key with Shift. */
export const KEY_SHELP: KeyCode = 390;
/** The Home key with Shift. */
export const KEY_SHOME: KeyCode = 391;
/** The Insert key with Shift. */
export const KEY_SIC: KeyCode = 392;
/** The Left key with Shift. */
export const KEY_SLEFT: KeyCode = 393;
/** The Message key with Shift. */
export const KEY_SMESSAGE: KeyCode = 394;
/** The Move key with Shift. */
export const KEY_SMOVE: KeyCode = 395;
/** The Next key with Shift. */
export const KEY_SNEXT: KeyCode = 396;
/** The Options key with Shift. */
export const KEY_SOPTIONS: KeyCode = 397;
/** The Previous key with Shift. */
export const KEY_SPREVIOUS: KeyCode = 398;
/** The Print key with Shift. */
export const KEY_SPRINT: KeyCode = 399;
/** The Redo key with Shift. */
export const KEY_SREDO: KeyCode = 400;
/** The Replace key with Shift. */
export const KEY_SREPLACE: KeyCode = 401;
/** The Right key with Shift. */
export const KEY_SRIGHT: KeyCode = 402;
/** The Resume key with Shift. */
export const KEY_SRSUME: KeyCode = 403;
/** The Save key with Shift. */
export const KEY_SSAVE: KeyCode = 404;
/** The Suspend key with Shift. */
export const KEY_SSUSPEND: KeyCode = 405;
/** The Undo key with Shift. */
export const KEY_SUNDO: KeyCode = 406;
/** The Suspend key. */
export const KEY_SUSPEND: KeyCode = 407;
/** The Undo key. */
export const KEY_UNDO: KeyCode = 408;
/** A mouse event is ready for `getmouse`. */
export const KEY_MOUSE: KeyCode = 409;
/** The screen has changed size. */
export const KEY_RESIZE: KeyCode = 410;
/** The highest predefined key code. */
export const KEY_MAX: KeyCode = 511;

/** Returns the key code of function key `n`, where `n` is from 0 to 63. */
export function KEY_F(n: number): KeyCode {
  return KEY_F0 + checkBetween('KEY_F', 'n', n, 0, 63);
}
