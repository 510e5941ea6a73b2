// The calls by which text reaches ncurses, is measured or is sent on. Replacing them here changes
// them for every caller, also for those that took hold of one at load.
import type { Addon } from './addon.js';

const NAMES = [
  'columnsOf',
  'doupdate',
  'field_buffer',
  'free_field',
  'new_item',
  'prefresh',
  'requestOfForm',
  'set_field_buffer',
  'set_menu_mark',
  'setEnumType',
  'slk_refresh',
  'slk_set',
  'typeIntoForm',
  'wadd_wch',
  'wadd_wchnstr',
  'waddch',
  'waddstr',
  'waddwstr',
  'wbkgrnd',
  'wbkgrndset',
  'wborder_set',
  'wecho_wchar',
  'wechochar',
  'whline_set',
  'wins_wch',
  'wins_wstr',
  'winsch',
  'wrefresh',
  'wvline_set',
] as const;

export type TextCalls = Pick<Addon, (typeof NAMES)[number]>;
type Call = (...args: never[]) => unknown;

/** The calls as the add-on has them, whatever has replaced them. */
export const original = {} as TextCalls;
const choices = new Map<keyof TextCalls, { call: Call }>();

// Until `call` is first assigned, the optimiser sees through this.
const forwarding =
  (choice: { call: Call }): Call =>
  (...args) =>
    choice.call(...args);

export function makeReplaceable(calls: Record<keyof TextCalls, Call>): void {
  for (const name of NAMES) {
    const choice = { call: calls[name] };
    Object.defineProperty(original, name, { value: choice.call });
    choices.set(name, choice);
    calls[name] = forwarding(choice);
  }
}

/** Without `calls`, puts the originals back. */
export function replaceTextCalls(calls = original): void {
  for (const [name, choice] of choices) choice.call = calls[name];
}
