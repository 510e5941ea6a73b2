// Which modern features each kind of terminal gets. In doubt a terminal gets less.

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

export type Kind = keyof typeof RULES;

const KNOWN_TRUE_COLOR =
  /^(xterm-)?(alacritty|contour|foot|ghostty|kitty|mintty|rio|wezterm)\b|^(konsole|st|vte)-256color$/;

export interface EntryFacts {
  isAnsi: boolean;
  /** Whether it has 256 colours or an alternate screen, which hardware and system consoles lack. */
  looksLikeEmulator: boolean;
}

/** `term` is the type that was asked for, also where a related entry is used in its place. */
export function kindOf(term: string, entry: EntryFacts): Kind {
  const { STY, TMUX, TERM_PROGRAM } = process.env;
  if (!entry.isAnsi) return 'notAnsi';
  if (!entry.looksLikeEmulator || term.startsWith('linux')) return 'hardware';
  // GNU screen inherits COLORTERM and TMUX, and may be set to any TERM. With both STY and TMUX
  // there is no telling which is inside the other.
  if (STY || (term.startsWith('screen') && !TMUX)) return 'gnuScreen';
  if (TMUX || term.startsWith('tmux')) return 'tmux';
  if (KNOWN_TRUE_COLOR.test(term)) return 'knownTrueColor';
  return TERM_PROGRAM === 'Apple_Terminal' ? 'appleTerminal' : 'otherEmulator';
}
