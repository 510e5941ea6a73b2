// What `useModernTerminal` asked for, and what that comes to on one terminal.
import { native } from '../native/load.js';
import type { Id } from '../native/types.js';

export const FEATURES = ['trueColor', 'highlights', 'sync', 'emoji', 'keys'] as const;
export type Feature = (typeof FEATURES)[number];
export type Wishes = Partial<Record<Feature, boolean | undefined>>;
export type Features = Readonly<Record<Feature | 'noColor', boolean>>;

export const NO_FEATURES: Features = {
  trueColor: false,
  highlights: false,
  sync: false,
  emoji: false,
  keys: false,
  noColor: false,
};

let wishes: Wishes | undefined;

export function setWishes(latest: Wishes): void {
  wishes = latest;
}

/** Whether a screen opened now would have `emoji` on. */
export const wantsEmoji = (): boolean =>
  wishes !== undefined && wishes.emoji !== false && native.useLocale();

/** Decides each feature for a terminal that was loaded from its own entry. */
export function featuresFor(terminal: Id): Features {
  if (wishes === undefined) return NO_FEATURES;
  const has = (name: string): boolean => native.tigetstr(terminal, name) !== null;
  const flag = (name: string): boolean => native.tigetflag(terminal, name) > 0;
  const isModern = /^(truecolor|24bit)$/.test(process.env.COLORTERM ?? '');
  return {
    trueColor: wishes.trueColor ?? (isModern || flag('RGB') || flag('Tc')),
    highlights: wishes.highlights ?? (isModern || has('smxx') || has('Smol') || has('Smulx')),
    sync: wishes.sync ?? (isModern || has('Sync')),
    emoji: wantsEmoji(),
    keys: wishes.keys ?? false,
    noColor: (process.env.NO_COLOR ?? '') !== '',
  };
}
