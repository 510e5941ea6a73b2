// The reasons for ERR that several families share.
export const COLOR_IS_OFF =
  'colour is off: start_color has not been called, or the terminal has none';
export const NOT_A_TTY = 'the output is not a tty, so it has no modes';
export const NO_ROOM = 'the text ran past the last cell of a window that does not scroll';
export const IN_CALLBACK =
  'a hook or field check is running; do this after the driver has returned';
