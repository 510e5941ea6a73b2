// What `useModernTerminal` asked for, and what that comes to on one terminal.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';

export const FEATURES = ['trueColor', 'highlights', 'sync', 'emoji', 'keys'] as const;
export type ModernOptions = Partial<Record<(typeof FEATURES)[number], boolean | undefined>>;

export const NO_FEATURES = {
  /** Whether `useModernTerminal` had been called. */
  modern: false,
  trueColor: false,
  highlights: false,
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

interface LoadedTerminal {
  id: number;
  sequence: (name: string, ...params: number[]) => Bytes;
}

/** COLORTERM is inherited, and GNU screen understands less than the terminal that it runs in. */
const environmentIsModern = (type: string): boolean =>
  /^(truecolor|24bit)$/i.test(process.env.COLORTERM ?? '') &&
  !(type.startsWith('screen') && process.env.STY && !process.env.TMUX);

/** Decides each feature for a terminal that was loaded from its own entry. */
export function featuresFor(type: string, terminal: LoadedTerminal): Features {
  if (options === undefined) return NO_FEATURES;
  const { id } = terminal;
  const isAnsi =
    terminal.sequence('cup', 0, 0) === '\x1b[1;1H' && terminal.sequence('sgr0').includes('\x1b[');
  // Hardware and system consoles have neither, and get nothing that their entries do not name.
  const isEmulator =
    isAnsi &&
    !type.startsWith('linux') &&
    (native.tigetnum(id, 'colors') >= 256 || /\?(1049|1047|47)h/.test(terminal.sequence('smcup')));
  const assumes = (option?: boolean): boolean =>
    isEmulator && (option ?? environmentIsModern(type));
  const choose = (option: boolean | undefined, own: Bytes, usual: Bytes): Bytes =>
    option === false || !isAnsi ? '' : own || (assumes(option) ? usual : '');

  const noColor = (process.env.NO_COLOR ?? '') !== '';
  const namesTrueColor =
    ['RGB', 'Tc'].some((name) => native.tigetflag(id, name) > 0) ||
    native.tigetnum(id, 'RGB') > 0 ||
    ['RGB', 'setrgbf'].some((name) => native.tigetstr(id, name) !== null);
  const strikeout = choose(options.highlights, terminal.sequence('smxx'), '\x1b[9m');
  const undercurl = choose(options.highlights, terminal.sequence('Smulx', 3), '\x1b[4:3m');
  const overline = choose(options.highlights, terminal.sequence('Smol'), '\x1b[53m');
  return {
    modern: true,
    trueColor:
      !noColor &&
      terminal.sequence('setaf', 1).startsWith('\x1b[') &&
      (assumes(options.trueColor) || (namesTrueColor && options.trueColor !== false)),
    highlights: strikeout + undercurl + overline !== '',
    emoji: wantsEmoji(),
    keys: isEmulator && options.keys === true,
    noColor,
    strikeout,
    undercurl,
    overline,
    beginUpdate: choose(options.sync, terminal.sequence('Sync', 1), '\x1b[?2026h'),
    endUpdate: choose(options.sync, terminal.sequence('Sync', 2), '\x1b[?2026l'),
  };
}
