// Checks the options that both kinds of terminal take.
import { checkBytes } from '../core/bytes.js';
import {
  checkBetween,
  checkFlag,
  checkObject,
  checkSize,
  checkString,
  MAX_SIDE,
  rangeError,
} from '../core/check.js';
import type { TerminalOptions, Theme } from './types.js';

export interface Setup {
  term: string;
  rows: number;
  cols: number;
  theme: Theme;
  kittyKeys: boolean;
}

export function checkTerminalSize(fn: string, rows: number, cols: number): void {
  checkSize(
    fn,
    checkBetween(fn, 'rows', rows, 1, MAX_SIDE),
    checkBetween(fn, 'cols', cols, 1, MAX_SIDE),
  );
}

export function checkSetup(fn: string, options: TerminalOptions): Setup {
  const {
    term = 'xterm-256color',
    rows = 24,
    cols = 80,
    theme = 'dark',
    kittyKeys = true,
  } = checkObject(fn, 'options', options);
  checkBytes(fn, 'options.term', term);
  checkTerminalSize(fn, rows, cols);
  if (!['dark', 'light'].includes(checkString(fn, 'options.theme', theme)))
    throw rangeError(fn, 'options.theme', "'dark' or 'light'", theme);
  return { term, rows, cols, theme, kittyKeys: checkFlag(fn, 'options.kittyKeys', kittyKeys) };
}
