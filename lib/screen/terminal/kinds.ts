// Which modern features each kind of terminal gets. In doubt a terminal gets less.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';

/**
 * When a feature is on without being asked for: never, if the terminfo entry names it, also if
 * COLORTERM is `truecolor` or `24bit`, or always.
 */
export type Rule = 'never' | 'entry' | 'colorterm' | 'always';

type Rules = readonly [trueColor: Rule, lines: Rule, undercurl: Rule, sync: Rule];

/** `lines` is strikeout and overline. */
// prettier-ignore
export const RULES = {
  //               trueColor    lines        undercurl    sync
  notAnsi:        ['entry',     'never',     'never',     'never'],
  hardware:       ['entry',     'entry',     'entry',     'entry'],
  gnuScreen:      ['never',     'never',     'never',     'never'],
  tmux:           ['colorterm', 'colorterm', 'colorterm', 'colorterm'],
  appleTerminal:  ['colorterm', 'colorterm', 'never',     'colorterm'],
  knownTrueColor: ['always',    'colorterm', 'colorterm', 'colorterm'],
  otherEmulator:  ['colorterm', 'colorterm', 'colorterm', 'colorterm'],
} as const satisfies Record<string, Rules>;

type SettingRules = readonly [title: Rule, cursorShape: Rule, clipboard: Rule, colorQuery: Rule];

/** The same for the terminal's settings, which need no `useModernTerminal`. */
// prettier-ignore
export const SETTING_RULES = {
  //               title        cursorShape  clipboard    colorQuery
  notAnsi:        ['never',     'never',     'never',     'never'],
  hardware:       ['entry',     'entry',     'entry',     'entry'],
  gnuScreen:      ['always',    'entry',     'never',     'never'],
  tmux:           ['always',    'always',    'always',    'always'],
  appleTerminal:  ['entry',     'entry',     'never',     'entry'],
  knownTrueColor: ['always',    'always',    'always',    'always'],
  otherEmulator:  ['entry',     'entry',     'entry',     'entry'],
} as const satisfies Record<Kind, SettingRules>;

export type Kind = keyof typeof RULES;

const KNOWN_TRUE_COLOR =
  /^(xterm-)?(alacritty|contour|foot|ghostty|kitty|mintty|rio|wezterm)\b|^(konsole|st|vte)-256color$/;

export interface LoadedTerminal {
  id: number;
  sequence: (name: string, ...params: number[]) => Bytes;
}

/** `term` is the type that was asked for, also where a related entry is used in its place. */
export function kindOf(term: string, terminal: LoadedTerminal): Kind {
  const { STY, TMUX, TERM_PROGRAM } = process.env;
  const isAnsi =
    terminal.sequence('cup', 0, 0) === '\x1b[1;1H' && terminal.sequence('sgr0').includes('\x1b[');
  if (!isAnsi) return 'notAnsi';
  // Hardware and system consoles have neither 256 colours nor an alternate screen.
  const looksLikeEmulator =
    native.tigetnum(terminal.id, 'colors') >= 256 ||
    /\?(1049|1047|47)h/.test(terminal.sequence('smcup'));
  if (!looksLikeEmulator || term.startsWith('linux')) return 'hardware';
  // GNU screen inherits COLORTERM and TMUX, and may be set to any TERM. With both STY and TMUX
  // there is no telling which is inside the other.
  if (STY || (term.startsWith('screen') && !TMUX)) return 'gnuScreen';
  if (TMUX || term.startsWith('tmux')) return 'tmux';
  if (KNOWN_TRUE_COLOR.test(term)) return 'knownTrueColor';
  return TERM_PROGRAM === 'Apple_Terminal' ? 'appleTerminal' : 'otherEmulator';
}
