import type { Widgets } from './addon-widgets.js';
import type { Bytes, Cell, Each, Eight, Id, Ints, OnWindow, Place } from './types.js';

/** Given a position, such a function returns null if the cursor cannot move there. */
interface ReadsWindow<Args extends unknown[], Result> {
  (win: Id, ...args: Args): Result;
  (win: Place, ...args: Args): Result | null;
}

/** The add-on. A function with a C name behaves as in C, with an Id for each pointer. */
export type NativeFunctions = Screens &
  Windows &
  Characters &
  Renditions &
  Input &
  Terminfo &
  Handover &
  Process &
  Output &
  InlineRows &
  Testing &
  Widgets;

type Screens = Each<
  | 'beep'
  | 'curs_set'
  | 'def_prog_mode'
  | 'def_shell_mode'
  | 'delay_output'
  | 'doupdate'
  | 'flash'
  | 'mvcur'
  | 'napms'
  | 'reset_prog_mode'
  | 'reset_shell_mode'
  | 'resetty'
  | 'resize_term'
  | 'resizeWithoutKey'
  | 'ripoffline'
  | 'savetty'
  | 'set_escdelay'
  | 'set_tabsize',
  Ints
> &
  Each<'closeScreen' | 'filter' | 'nofilter', () => void> &
  Each<'is_term_resized', Ints<boolean>> &
  Each<'use_env' | 'use_tioctl', (on: boolean) => void> & {
    /** Returns the system's reason for a failure. */
    connectScreen: (outputFd: number, inputFd: number, captures: boolean) => string | null;
    openScreen: (type: Bytes) => Id;
    getsyx: () => [y: number, x: number];
    setsyx: (y: number, x: number) => void;
    screenWindows: () => [stdscr: Id, curscr: Id, newscr: Id];
    screenTerminal: () => Id;
    hasRefusedEntry: (name: Bytes) => boolean;
    takeRippedWindows: () => Id[];
    ttySize: () => [rows: number, cols: number] | null;
    variables: () => [number, number, number, number, number, number];
    curses_version: () => string;
  };

type Windows = Each<
  'delwin' | 'derwin' | 'dupwin' | 'newpad' | 'newwin' | 'overlay' | 'overwrite',
  Ints
> &
  Each<
    | 'getbegx'
    | 'getbegy'
    | 'getmaxx'
    | 'getmaxy'
    | 'getparx'
    | 'getpary'
    | 'mvderwin'
    | 'mvwin'
    | 'pnoutrefresh'
    | 'prefresh'
    | 'redrawwin'
    | 'touchwin'
    | 'untouchwin'
    | 'wclear'
    | 'wclrtobot'
    | 'wclrtoeol'
    | 'wdelch'
    | 'werase'
    | 'wgetdelay'
    | 'winsdelln'
    | 'wnoutrefresh'
    | 'wredrawln'
    | 'wrefresh'
    | 'wresize'
    | 'wscrl'
    | 'wsetscrreg'
    | 'wtouchln',
    OnWindow
  > &
  Each<'getbegyx' | 'getmaxyx' | 'getparyx' | 'getyx', (win: Id) => [y: number, x: number]> &
  Each<'getcurx' | 'getcury', (win: Id) => number> &
  Each<'wmove', (win: Id, y: number, x: number) => number> &
  Each<'wcursyncup' | 'wsyncdown' | 'wsyncup' | 'wtimeout', OnWindow<number[], void>> &
  Each<
    | 'is_cleared'
    | 'is_idcok'
    | 'is_idlok'
    | 'is_immedok'
    | 'is_keypad'
    | 'is_leaveok'
    | 'is_linetouched'
    | 'is_nodelay'
    | 'is_notimeout'
    | 'is_pad'
    | 'is_scrollok'
    | 'is_subwin'
    | 'is_syncok'
    | 'is_wintouched',
    OnWindow<number[], boolean>
  > &
  Each<
    | 'clearok'
    | 'idlok'
    | 'intrflush'
    | 'keypad'
    | 'leaveok'
    | 'meta'
    | 'nodelay'
    | 'notimeout'
    | 'scrollok'
    | 'syncok',
    OnWindow<[on: boolean]>
  > &
  Each<'idcok' | 'immedok', OnWindow<[on: boolean], void>> & {
    copywin: (...args: [...Eight<number>, skipBlanks: boolean]) => number;
    putwin: (win: Id) => Bytes | null;
    unread: (fd: number, count: number) => void;
    wgetscrreg: OnWindow<[], [top: number, bottom: number]>;
  };

type Characters = Each<
  | 'getbkgd'
  | 'wbkgd'
  | 'wbkgdset'
  | 'wborder'
  | 'wechochar'
  | 'whline'
  | 'winch'
  | 'winsch'
  | 'wvline',
  OnWindow
> &
  Each<'wadd_wch' | 'wbkgrnd' | 'wbkgrndset' | 'wecho_wchar' | 'wins_wch', OnWindow<[cell: Cell]>> &
  Each<'waddstr' | 'waddwstr' | 'wins_wstr', OnWindow<[text: string]>> &
  Each<'whline_set' | 'wvline_set', OnWindow<[cell: Cell | null, length: number]>> & {
    /** The character that this byte completes in a window, or '' if it completes none. */
    finishCharacter: ReadsWindow<[ch: number], string>;
    waddch: OnWindow<[ch: number]>;
    wadd_wchnstr: OnWindow<[cells: Cell[], count: number]>;
    waddchnstr: OnWindow<[chars: ArrayLike<number>, count: number]>;
    wborder_set: OnWindow<(Cell | null)[]>;
    wgetbkgrnd: OnWindow<[], Cell>;
    win_wch: ReadsWindow<[], Cell>;
    win_wchnstr: ReadsWindow<[columns: number], Cell[]>;
    winchnstr: ReadsWindow<[columns: number], number[]>;
    winnwstr: ReadsWindow<[codePoints: number], string>;
    /** Sets the locale, once. True if it is UTF-8. */
    useLocale: () => boolean;
    columnsOf: (codePoint: number) => number;
    /** False for a control character, and for one that the C library does not know. */
    isPrintable: (codePoint: number) => boolean;
    /** -1 for invalid bytes, -2 for the start of a character. */
    characterLength: (bytes: Bytes) => number;
    decode: (bytes: Bytes) => string;
    formatFloat: (style: number, alternate: boolean, precision: number, value: number) => string;
    unctrl: Ints<string | null>;
  };

type Renditions = Each<
  | 'alloc_pair'
  | 'assume_default_colors'
  | 'extended_slk_color'
  | 'find_pair'
  | 'free_pair'
  | 'init_extended_color'
  | 'init_extended_pair'
  | 'initUnseenPair'
  | 'slk_attr'
  | 'slk_attroff'
  | 'slk_attron'
  | 'slk_attrset'
  | 'slk_clear'
  | 'slk_init'
  | 'slk_noutrefresh'
  | 'slk_refresh'
  | 'slk_restore'
  | 'slk_touch'
  | 'start_color'
  | 'term_attrs'
  | 'termattrs',
  Ints
> &
  Each<'getattrs' | 'wchgat', OnWindow> &
  Each<'wattroff' | 'wattron' | 'wattrset', (win: Id, mask: number) => number> &
  Each<'can_change_color' | 'has_colors', () => boolean> & {
    extended_color_content: Ints<[r: number, g: number, b: number] | null>;
    extended_pair_content: Ints<[fg: number, bg: number] | null>;
    initDecoratedPair: (
      pair: number,
      address: Bytes,
      underline: number,
      fg: number,
      bg: number,
      isUnseen: boolean,
    ) => number;
    decorationBytes: (pair: number) => Bytes;
    pairUnderline: (pair: number) => number;
    pairAddress: (pair: number) => Bytes;
    useColorMarkers: (setaf: Bytes, setab: Bytes, colors: number) => void;
    textColors: OnWindow<[pair: number], [fg: number, bg: number] | null>;
    wattr_set: (win: Id, mask: number, pair: number) => number;
    wcolor_set: (win: Id, pair: number) => number;
    reset_color_pairs: () => void;
    /** A character for each pair, whose bits say where it is in use. */
    findPairUses: (windows: Id[]) => Bytes;
    slk_label: Ints<string | null>;
    slk_set: (number: number, text: string, justification: number) => number;
    wattr_get: OnWindow<[], [mask: number, pair: number]>;
  };

type Input = Each<
  | 'cbreak'
  | 'echo'
  | 'flushinp'
  | 'has_key'
  | 'mouseinterval'
  | 'mousemask'
  | 'nl'
  | 'nocbreak'
  | 'noecho'
  | 'nonl'
  | 'noraw'
  | 'raw'
  | 'typeahead'
  | 'undefineKey'
  | 'unget_wch'
  | 'ungetch'
  | 'ungetmouse',
  Ints
> &
  Each<'noqiflush' | 'qiflush', () => void> &
  Each<'keybound' | 'keyname', Ints<Bytes | null>> & {
    /** Never waits. Returns a byte or code point, a key code negated, or ERR. */
    decodeKey: (win: Id, bytes: Bytes, wide: boolean) => number;
    /** Whether the window is touched, or its cursor may have moved, since its last refresh. */
    hasChanged: (win: Id) => boolean;
    ttyModes: () => Bytes | null;
    setTtyModes: (modes: Bytes) => void;
    /** Sets IEXTEN in the program's tty modes, and returns whether it was set. */
    setExtendedInput: (on: boolean) => boolean;
    watchSignalKeys: (on: boolean) => void;
    /** How often the user has abandoned typed input with a key such as Ctrl-C. */
    abandonments: () => number;
    /** Keeps input for the next screen on the same terminal. */
    keepUnreadInput: (bytes: Bytes) => void;
    takeUnreadInput: () => Bytes;
    ttyEditsLines: () => boolean;
    /** Never waits. Returns null at the end of input. */
    readInput: (limit: number) => Bytes | null;
    /** Whether `readInput` would give something, or the end of input. It reads nothing. */
    isInputWaiting: () => boolean;
    /** Sleeps until a signal, the timeout or, if wanted, input. */
    wait: (timeout: number, forInput: boolean) => void;
    define_key: (sequence: Bytes, code: number) => number;
    key_defined: (sequence: Bytes) => number;
    keyok: (code: number, on: boolean) => number;
    getmouse: () => [id: number, x: number, y: number, z: number, bstate: number] | null;
    has_mouse: () => boolean;
    wenclose: OnWindow<[y: number, x: number], boolean>;
    wmouse_trafo: OnWindow<[y: number, x: number, toScreen: boolean], [number, number] | null>;
  };

/** Each of these that concerns one terminal takes it first. */
type Terminfo = Each<'baudrate' | 'del_curterm' | 'erasechar' | 'killchar', Ints> &
  Each<'has_ic' | 'has_il', Ints<boolean>> &
  Each<'longname' | 'termname', Ints<Bytes | null>> &
  Each<'setupterm' | 'tgetent', (name: Bytes, fd: number) => [terminal: Id, errret: number]> &
  Each<'tgetflag' | 'tgetnum' | 'tigetflag' | 'tigetnum', (terminal: Id, text: Bytes) => number> &
  Each<'tgetstr' | 'tigetstr', (terminal: Id, name: Bytes) => Bytes | null> &
  Each<'putp' | 'write', (terminal: Id, bytes: Bytes, fd: number) => number> & {
    tgoto: (terminal: Id, format: Bytes, col: number, row: number) => Bytes | null;
    tparm: (
      terminal: Id,
      format: Bytes,
      numbers: number[],
      strings: (Bytes | undefined)[],
    ) => Bytes | null;
    tputs: (terminal: Id, capability: Bytes, affectedLines: number) => Bytes;
    describeEntry: (terminal: Id) => Bytes;
    /** Sets or unsets TERMINFO, and returns what it was. */
    swapTerminfo: (value: Bytes, sets: boolean) => Bytes | null;
    use_extended_names: (on: boolean) => number;
    vid_puts: Ints<Bytes>;
  };

/** src-native/process/inline_rows.cc describes these. */
interface InlineRows {
  useInlineRows: (keepsFrame: boolean) => void;
  setInlineCursorHidden: (hidden: boolean) => void;
  setShellCursor: (up: number, x: number) => void;
  eraseInlineRows: (above: number) => void;
  printAboveInlineRows: (text: Bytes, reused: number, inserted: number) => void;
  inlineExtent: () => [count: number, cursorY: number];
  rewrappedRows: (
    rule: number,
    columns: number,
    rowsLeft: number,
    cursorX: number,
    delayMs: number,
  ) => number;
  setInlineEdge: (columns: number) => void;
}

/** src-native/process/output.cc and update.cc describe these. */
interface Output {
  useNonBlockingOutput: () => void;
  sendMore: () => boolean;
  drainOutput: () => void;
  setUpdateMarkers: (begin: Bytes, end: Bytes) => void;
  paceUpdates: (arePutOff: boolean, haveMarks: boolean) => void;
  takeNewMarks: () => number;
  isUpdateDue: () => boolean;
}

/** src-native/process/handover.cc describes these. */
interface Handover {
  phase: () => number;
  beginPlacing: () => void;
  leaveTerminal: (reason: number) => number;
  endSuspend: () => void;
  setModes: (change: Bytes, on: Bytes, off: Bytes, sendsReports: boolean) => void;
  setCursesSequences: (on: Bytes, off: Bytes) => void;
  setOwesReply: (owes: boolean) => void;
  setMarksWait: (ms: number) => void;
  watchResumption: (onResumption: () => void) => void;
}

/** A set of signals has one bit for each signal number. */
interface Process {
  watchSignals: (withListeners: number, isWorker: boolean, isBun: boolean) => void;
  takePendingSignals: () => number;
  /** Rejoins the process group that `suspend` may have left. */
  returnToLauncher: () => void;
  /** Whether the output goes to the private pty of `suspend`. It does not if it is a redirected standard output. */
  isOutputDetached: () => boolean;
  isSameTerminal: (fd: number, otherFd: number) => boolean;
  /** Keeps bytes until the shell has the terminal again. */
  holdOutput: (bytes: Bytes) => void;
  startWatcher: (onWake: () => void) => void;
  stopWatcher: () => void;
  watchInput: (wanted: boolean) => void;
}

/** The ptys of the test kit. Each is named by the descriptor of the application's end. */
interface Testing {
  openPty: () => number;
  closePty: (fd: number) => void;
  resizePty: (fd: number, rows: number, cols: number) => void;
  /** With a pause, what is sent next waits until these bytes have been read, and then that long. */
  sendToPty: (fd: number, bytes: Bytes, pauseMs: number) => void;
  endPtyPause: (fd: number) => void;
  ptyBacklog: (fd: number) => [unsentChunks: number, unreadBytes: number, pausing: number];
  countPtyOutput: (fd: number) => number;
  takePtyOutput: (fd: number, most: number) => Bytes;
  /** Sends bytes at once, also during a pause. */
  answerOnPty: (fd: number, bytes: Bytes) => void;
  /**
   * Calls back once, when there is output, the program has ended or the time has passed. A timeout
   * of -1 means none. This replaces the pty's earlier watch.
   */
  watchPty: (callback: () => void, fd: number, timeoutMs: number, keepsAlive: boolean) => void;
  ptyModes: (fd: number) => [echo: number, lineEditing: number] | null;
  /** A NUL ends each word of `argv` and `env`. Returns the process id, or an errno negated. */
  spawnOnPty: (cwd: Bytes, path: Bytes, argv: Bytes, env: Bytes, fd: number) => number;
  ptyExitStatus: (fd: number) => [] | [code: number, signal: number];
  endPtySession: (fd: number) => void;
  /** Whether the locale is installed, and its encoding is UTF-8. */
  isUtf8Locale: (name: Bytes) => boolean;
}
