import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';

export const MODERN = { COLORTERM: 'truecolor' };
export const [BEGIN, END] = ['\x1b[?2026h', '\x1b[?2026l'];

/** Calls `useModernTerminal` in an environment that has only these of the variables it reads. */
export function useIn(env, options = {}) {
  for (const name of ['COLORTERM', 'NO_COLOR', 'STY', 'TMUX', 'TERM_PROGRAM'])
    delete process.env[name];
  Object.assign(process.env, env);
  c.useModernTerminal(options);
}

export function openModern(t, { env = MODERN, wishes = {}, ...options } = {}) {
  useIn(env, wishes);
  return openScreen(t, options);
}
