// What the calls are made on. runner.c and runner.py spell out the same.
import * as c from 'ncursesw';
import {
  type FIELD,
  new_field,
  new_fieldtype,
  new_form,
  post_form,
  set_form_sub,
} from 'ncursesw/form';
import { type ITEM, new_item, new_menu, post_menu, set_menu_sub } from 'ncursesw/menu';
import { new_panel } from 'ncursesw/panel';

c.slk_init(0);
c.initscr();
c.start_color();
c.init_pair(1, 1, 0);
c.mousemask(c.BUTTON1_CLICKED);

export const NULL = null;
export const TRUE = true;
export const FALSE = false;
export const ASCII = 'The quick brown fox jump';
export const UNICODE = 'naïve façade 世界 héllo';
export const WIDE = UNICODE;
export const LINE = ASCII.repeat(4);
export const LETTER = 'é';
export const COLORED = '\x1b[32m+\x1b[m\x1b[32mhe quick brown fox jump\x1b[m';
export const CUP = c.tigetstr('cup');
export const SGR0 = c.tigetstr('sgr0');
export const CELL = c.setcchar(LETTER, c.A_BOLD, 1);
export const CHARS = Array.from(ASCII, (letter) => letter.charCodeAt(0) | c.A_BOLD);
export const CELLS = Array.from(ASCII, (letter) => c.setcchar(letter, c.A_BOLD, 1));
export const CLICK = { id: 0, x: 10, y: 5, z: 0, bstate: c.BUTTON1_CLICKED };
export const discard = (): number => 0;
export const accepts = (): boolean => true;

export const win = c.newwin(40, 120, 0, 0);
export const child = c.derwin(c.newwin(10, 40, 1, 1), 5, 20, 1, 1);
export const pane = c.newwin(10, 40, 1, 1);
export const pad = c.newpad(40, 120);
export const panelWin = c.newwin(10, 40, 1, 1);
export const panel = new_panel(panelWin);
export const otherPanel = new_panel(c.newwin(10, 40, 5, 5));

const someItems = (): ITEM[] => Array.from({ length: 8 }, () => new_item('Item', 'described'));
const someFields = (): FIELD[] => Array.from({ length: 8 }, (_, y) => new_field(1, 24, y, 0, 0, 0));
const [items, fields] = [someItems(), someFields()];
export const [idleItems, looseItems] = [someItems(), someItems()];
export const [idleFields, looseFields] = [someFields(), someFields()];
export const [item, looseItem] = [items[0], looseItems[0]];
export const [field, idleField, looseField] = [fields[0], idleFields[0], looseFields[0]];
export const [menu, idleMenu] = [new_menu(items), new_menu(idleItems)];
export const [form, idleForm] = [new_form(fields), new_form(idleFields)];
export const fieldType = new_fieldtype(accepts);
set_menu_sub(menu, c.newwin(10, 40, 1, 1));
set_form_sub(form, c.newwin(10, 40, 1, 1));
post_menu(menu);
post_form(form);

/** Undoes what the calls before have done, as far as it bears on the cost of others. */
export function reset(): void {
  c.cbreak();
  c.noecho();
  for (const each of [c.stdscr, win]) {
    c.keypad(each, true);
    c.nodelay(each, true);
    c.scrollok(each, true);
    c.wbkgdset(each, 32);
    c.wattrset(each, c.A_NORMAL);
    c.werase(each);
    c.mvwaddstr(each, 5, 0, LINE);
    c.wmove(each, 5, 10);
    c.wnoutrefresh(each);
  }
  c.doupdate();
}
