// What `useModernTerminal` asked for, and what that comes to on one terminal.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { factsOf, type LoadedTerminal, type Rule } from './known.js';

export const FEATURES = ['trueColor', 'highlights', 'sync', 'links', 'emoji', 'keys'] as const;
export type ModernOptions = Partial<Record<(typeof FEATURES)[number], boolean | undefined>>;

export const NO_FEATURES = {
  /** Whether `useModernTerminal` had been called. */
  modern: false,
  trueColor: false,
  highlights: false,
  underlineColor: false,
  links: false,
  emoji: false,
  keys: false,
  noColor: false,
  // Each of these is its sequence, or empty.
  strikeout: '',
  undercurl: '',
  overline: '',
  beginUpdate: '',
  endUpdate: '',
};
export type Features = Readonly<typeof NO_FEATURES>;

/** For a terminal whose derived entry could not be loaded. */
export const withoutEntry = (features: Features): Features => ({
  ...features,
  trueColor: false,
  highlights: false,
  underlineColor: false,
  links: false,
  strikeout: '',
  undercurl: '',
  overline: '',
});

let options: ModernOptions | undefined;

export function setModernOptions(latest: ModernOptions): void {
  options = latest;
}

export const usesModernTerminal = (): boolean => options !== undefined;

/** Whether a screen opened now would have `emoji` on. */
export const wantsEmoji = (): boolean =>
  options !== undefined && options.emoji !== false && native.useLocale();

/** Decides each feature for a terminal that was loaded from its own entry. */
export function featuresFor(term: string, terminal: LoadedTerminal): Features {
  if (options === undefined) return NO_FEATURES;
  const { id } = terminal;
  const facts = factsOf(term, terminal);
  const { isEmulator } = facts;
  const hasColorterm = /^(truecolor|24bit)$/i.test(process.env.COLORTERM ?? '');

  const isOn = (option: boolean | undefined, rule: Rule, isInEntry: boolean): boolean => {
    if (option === false || (option === true && isEmulator)) return option;
    if (rule === 'never') return false;
    return isInEntry || rule === 'always' || (rule === 'colorterm' && hasColorterm);
  };
  const choose = (option: boolean | undefined, rule: Rule, own: Bytes, usual: Bytes): Bytes =>
    isOn(option, rule, own !== '') ? own || usual : '';

  const { trueColor, highlights, sync, links } = options;
  const noColor = (process.env.NO_COLOR ?? '') !== '';
  const namesTrueColor =
    ['RGB', 'Tc'].some((name) => native.tigetflag(id, name) > 0) ||
    native.tigetnum(id, 'RGB') > 0 ||
    ['RGB', 'setrgbf'].some((name) => native.tigetstr(id, name) !== null);
  const strikeout = choose(highlights, facts.lines, terminal.sequence('smxx'), '\x1b[9m');
  const overline = choose(highlights, facts.lines, terminal.sequence('Smol'), '\x1b[53m');
  const curl = choose(highlights, facts.undercurl, terminal.sequence('Smulx', 3), '\x1b[4:3m');
  const undercurl = curl && facts.garblesUndercurl && highlights !== true ? '\x1b[4m' : curl;
  return {
    modern: true,
    trueColor:
      !noColor &&
      terminal.sequence('setaf', 1).startsWith('\x1b[') &&
      isOn(trueColor, facts.trueColor, namesTrueColor),
    highlights: strikeout + undercurl + overline !== '',
    // The two came to terminals together.
    underlineColor: undercurl !== '' && undercurl === curl,
    links: isOn(
      links,
      facts.links,
      ['Hls', 'Smulx'].some((name) => native.tigetstr(id, name)),
    ),
    emoji: wantsEmoji(),
    keys: isEmulator && options.keys === true,
    noColor,
    strikeout,
    undercurl,
    overline,
    beginUpdate: choose(sync, facts.sync, terminal.sequence('Sync', 1), '\x1b[?2026h'),
    endUpdate: choose(sync, facts.sync, terminal.sequence('Sync', 2), '\x1b[?2026l'),
  };
}
