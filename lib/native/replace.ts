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

const names = new Set<string>(NAMES);
const switches: ((calls: TextCalls | undefined) => void)[] = [];

/** The calls as the add-on has them, whatever has replaced them. */
export const original = {} as TextCalls;

export function replaceable(name: string, call: Call): Call {
  if (!names.has(name)) return call;
  let replacement: Call | undefined;
  Object.defineProperty(original, name, { value: call });
  switches.push((calls) => (replacement = calls?.[name as keyof TextCalls]));
  return (...args) => (replacement === undefined ? call(...args) : replacement(...args));
}

/** Without `calls`, puts the originals back. */
export function replaceTextCalls(calls: TextCalls | undefined): void {
  for (const set of switches) set(calls);
}
