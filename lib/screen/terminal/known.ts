// What each terminal is known to do. Nothing else in the package knows a terminal by name.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';

/**
 * When a feature is on without being asked for: never, if the terminfo entry names it, also if
 * COLORTERM is `truecolor` or `24bit`, or always. In doubt a terminal gets less.
 */
export type Rule = 'never' | 'entry' | 'colorterm' | 'always';

export interface TerminalFacts {
  /** Whether an option that is `true` can turn a feature on. */
  isEmulator: boolean;
  // These need `useModernTerminal`. `lines` is strikeout and overline.
  trueColor: Rule;
  lines: Rule;
  undercurl: Rule;
  sync: Rule;
  links: Rule;
  // These do not.
  title: Rule;
  cursorShape: Rule;
  clipboard: Rule;
  colorQuery: Rule;
  /** It takes the sequence for a curl as something else, so it gets a plain underline. */
  garblesUndercurl?: boolean;
  /** It sends Alt with a letter as another letter, unless mode 1036 is on. */
  needsAltMode?: boolean;
  /** It cannot return to the cursor's shape that the user has chosen. */
  lacksUsersCursor?: boolean;
  /** It takes the sequence that ends the kitty protocol as "restore cursor". */
  restoresCursorOnPop?: boolean;
  /** It sends the application keypad's digits only while NumLock is off. */
  keypadNavigates?: boolean;
}

const withRules = (modern: Rule, settings: Rule, isEmulator = true): TerminalFacts => ({
  isEmulator,
  ...{ trueColor: modern, lines: modern, undercurl: modern, sync: modern, links: modern },
  ...{ title: settings, cursorShape: settings, clipboard: settings, colorQuery: settings },
});

const NOT_ANSI: TerminalFacts = { ...withRules('never', 'never', false), trueColor: 'entry' };
const HARDWARE = withRules('entry', 'entry', false);
const EMULATOR = withRules('colorterm', 'entry');
const NAMED: TerminalFacts = { ...withRules('colorterm', 'always'), trueColor: 'always' };

type Environment = NodeJS.ProcessEnv;
type Row = [isIt: (term: string, env: Environment) => unknown, facts: TerminalFacts];

/** The first version of Konsole with a clipboard sequence, as KONSOLE_VERSION has it. */
const KONSOLE_WITH_CLIPBOARD = 240800;

const konsole = (base: TerminalFacts): TerminalFacts => ({
  ...base,
  restoresCursorOnPop: true,
  clipboard:
    Number(process.env.KONSOLE_VERSION) < KONSOLE_WITH_CLIPBOARD ? 'never' : base.clipboard,
});

/** The first row that matches applies. A variable may be inherited from another terminal. */
const emulators = (): Row[] => [
  // GNU screen inherits COLORTERM and TMUX, and may be set to any TERM. With both STY and TMUX
  // there is no telling which is inside the other.
  [
    (term, env) => env.STY || (term.startsWith('screen') && !env.TMUX),
    { ...withRules('never', 'never'), title: 'always', cursorShape: 'entry' },
  ],
  [(term, env) => env.TMUX || term.startsWith('tmux'), withRules('colorterm', 'always')],

  [
    (term) => /^(xterm-)?(alacritty|contour|foot|ghostty|kitty|mintty|rio|wezterm)\b/.test(term),
    NAMED,
  ],
  [(term) => term === 'konsole-256color', konsole(NAMED)],
  [(term) => term === 'vte-256color', { ...NAMED, clipboard: 'never' }],
  [(term) => term === 'st-256color', { ...NAMED, garblesUndercurl: true, keypadNavigates: true }],
  [(term) => /^(putty|st)\b/.test(term), { ...EMULATOR, garblesUndercurl: true }],
  [
    (term) => term.startsWith('rxvt-unicode'),
    { ...EMULATOR, garblesUndercurl: true, cursorShape: 'always', keypadNavigates: true },
  ],

  [
    (_, env) => env.TERM_PROGRAM === 'Apple_Terminal',
    { ...EMULATOR, undercurl: 'never', links: 'never', clipboard: 'never' },
  ],
  [
    (_, env) => env.TERMINAL_EMULATOR === 'JetBrains-JediTerm',
    { ...EMULATOR, garblesUndercurl: true, clipboard: 'never' },
  ],
  // These are often started from a terminal below, and keep its variable.
  [
    (_, env) => env.ALACRITTY_LOG || /^(vscode|WezTerm|ghostty|zed)$/.test(env.TERM_PROGRAM ?? ''),
    EMULATOR,
  ],
  [(_, env) => env.KONSOLE_VERSION, konsole(EMULATOR)],
  [(_, env) => env.VTE_VERSION, { ...EMULATOR, clipboard: 'never' }],
  [
    (_, env) => env.XTERM_VERSION,
    { ...EMULATOR, garblesUndercurl: true, needsAltMode: true, lacksUsersCursor: true },
  ],
];

export interface LoadedTerminal {
  id: number;
  sequence: (name: string, ...params: number[]) => Bytes;
}

/** `term` is the type that was asked for, also where a related entry is used in its place. */
export function factsOf(term: string, terminal: LoadedTerminal): TerminalFacts {
  const isAnsi =
    terminal.sequence('cup', 0, 0) === '\x1b[1;1H' && terminal.sequence('sgr0').includes('\x1b[');
  if (!isAnsi) return NOT_ANSI;
  // Hardware and system consoles have neither 256 colours nor an alternate screen.
  const looksLikeEmulator =
    native.tigetnum(terminal.id, 'colors') >= 256 ||
    /\?(1049|1047|47)h/.test(terminal.sequence('smcup'));
  if (!looksLikeEmulator || term.startsWith('linux')) return HARDWARE;
  return emulators().find(([isIt]) => isIt(term, process.env))?.[1] ?? EMULATOR;
}

/**
 * Which of the rows that a terminal adds, when it narrows and rewraps, move its cursor down.
 * src-native/process/rewrap.h has the same numbers.
 */
export const enum Rewrap {
  NONE,
  ABOVE_ROW,
  BEFORE_CURSOR,
  ALL_BUT_CURSOR_ROW,
  /** Those before the cursor, and those after it that make the terminal scroll. */
  ALSO_SCROLLED,
}

/** A Konsole profile can turn rewrapping off. Over ssh the profiles cannot be seen. */
function konsoleRewraps(): boolean {
  const { KONSOLE_VERSION, XDG_DATA_HOME, HOME } = process.env;
  if (!KONSOLE_VERSION) return false;
  const fs = process.getBuiltinModule('node:fs');
  const folder = `${XDG_DATA_HOME || `${HOME}/.local/share`}/konsole`;
  const turnsItOff = (name: string): boolean =>
    name.endsWith('.profile') && fs.readFileSync(`${folder}/${name}`).includes('ReflowLines=false');
  try {
    return !fs.readdirSync(folder).some(turnsItOff);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

/** `type` is the reply to `CSI > c`. A rule that is wrong erases output, so others get none. */
export function rewrapOf(type: string): Rewrap {
  const [tmux, vte, alacritty] = [/^84;/, /^6[15];\d{4};1$/, /^0;[12]\d{3};1$/];
  if ([tmux, vte, alacritty].some((each) => each.test(type))) return Rewrap.BEFORE_CURSOR;
  const isKitty = type.startsWith('1;4000;');
  if (isKitty) return Rewrap.ALSO_SCROLLED;
  if (type === '1;115;0' && konsoleRewraps()) return Rewrap.ABOVE_ROW;
  const isXtermJs = type.startsWith('0;276;');
  return isXtermJs ? Rewrap.ALL_BUT_CURSOR_ROW : Rewrap.NONE;
}
