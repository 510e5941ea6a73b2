/// <reference lib="esnext.disposable" preserve="true" />
export { CursesError, type CursesErrorCode } from './native/curses-error.js';
export type { SCREEN, TERMINAL, WINDOW } from './core/handle.js';
export { ERR, lastError, OK } from './core/status.js';
export type {
  attr_t,
  cchar_t,
  Character,
  ColorNumber,
  Flag,
  KeyCode,
  MEVENT,
  mmask_t,
  PairNumber,
  Rendition,
} from './core/types.js';
export {
  COLOR_PAIRS,
  COLORS,
  COLS,
  cur_term,
  curscr,
  ESCDELAY,
  LINES,
  newscr,
  stdscr,
  TABSIZE,
} from './core/variables.js';
export * from './curses/constants/acs.js';
export * from './curses/constants/attributes.js';
export * from './curses/constants/keys.js';
export * from './curses/constants/mouse.js';
export * from './curses/constants/wacs.js';
export * from './curses/add-array.js';
export * from './curses/add.js';
export * from './curses/attr.js';
export * from './curses/background.js';
export * from './curses/border.js';
export * from './curses/cchar.js';
export * from './curses/clear.js';
export * from './curses/color.js';
export * from './curses/dump.js';
export * from './curses/getch.js';
export * from './curses/initscr.js';
export * from './curses/insert.js';
export * from './curses/kernel.js';
export * from './curses/keys.js';
export * from './curses/modes.js';
export * from './curses/mouse.js';
export * from './curses/new-pair.js';
export * from './curses/overlay.js';
export * from './curses/pad.js';
export * from './curses/position.js';
export * from './curses/read-back.js';
export * from './curses/refresh.js';
export * from './curses/resize.js';
export * from './curses/slk.js';
export * from './curses/termattrs.js';
export * from './curses/termcap.js';
export * from './curses/terminfo.js';
export * from './curses/vid.js';
export * from './curses/window-options.js';
export * from './curses/window.js';
export { renditionString } from './node/color/rendition-string.js';
export { type ModernTerminalOptions, useModernTerminal } from './node/modern-terminal.js';
export { screenSignal, suspend, withAttrs } from './node/scopes.js';
export { type ScreenOptions, withScreen } from './node/with-screen.js';
export { addAnsi, type AddAnsiOptions } from './node/ansi/add-ansi.js';
export { ansiStream } from './node/ansi/stream.js';
export { editLine } from './node/line/edit-line.js';
export type { EditLineOptions } from './node/line/options.js';
export { events, nextEvent } from './node/events/loop.js';
export type * from './node/events/types.js';
export { rgbColor } from './node/color/rgb.js';
export { setStyle, type Style } from './node/color/set-style.js';
export { rgbPair } from './node/color/rgb-pair.js';
export {
  type TerminalColors,
  terminalColors,
  type TerminalColorsOptions,
} from './node/color/terminal-colors.js';
export {
  copyToClipboard,
  type CursorShapeOptions,
  setCursorShape,
  setTitle,
} from './node/terminal-settings.js';
export { ansiWidth, wrapAnsi } from './node/ansi/wrap.js';
export { textWidth, truncateText } from './node/text/width.js';
