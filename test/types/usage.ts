// Compiled, never run. Each expected error is a mistake that must not compile.
import type { AsyncCompleter } from 'node:readline';
import * as c from 'ncursesw';
import * as form from 'ncursesw/form';
import * as menu from 'ncursesw/menu';

export function idioms() {
  c.attron(c.A_BOLD | c.COLOR_PAIR(1));
  c.color_set(3);
  c.attr_set(c.A_BOLD);
  c.attr_set(c.attr_get().attrs, c.attr_get().pair, null);
  c.bkgd(c.COLOR_PAIR(1));
  c.addch(c.getch());
  c.addch(c.chtype('x') | c.A_BOLD);
  c.addch('世');
  c.init_pair(c.COLOR_RED, c.COLOR_RED, -1);
  c.attron(c.COLOR_PAIR(c.COLOR_RED));
  c.color_set(c.PAIR_NUMBER(c.inch()));
  c.box(c.stdscr, c.ACS_VLINE, 0);
  c.keypad(c.stdscr, 1);
  c.mousemask(c.BUTTON1_CLICKED | c.REPORT_MOUSE_POSITION, null);
  c.addchstr(Uint32Array.of(65));
  const cell: c.chtype = c.inch();
  const key = c.getch();
  using win: c.WINDOW = c.newwin(1, 1, 0, 0);
  const [y, x]: [number, number] = c.getyx(win);
  const result: Promise<string> = c.withScreen(async () => 'done');
  return [
    key === c.ERR,
    key === c.KEY_F(1),
    key === c.chtype('q'),
    cell === c.ACS_HLINE,
    y,
    x,
    result,
  ];
}

export function mistakes() {
  // @ts-expect-error a colour is not a mask
  c.attron(c.COLOR_RED);
  // @ts-expect-error a packed pair is not a pair number
  c.color_set(c.COLOR_PAIR(1));
  // @ts-expect-error a packed pair is not a pair number
  c.chgat(5, c.A_BOLD, c.COLOR_PAIR(2));
  // @ts-expect-error the window is missing
  c.wattron(c.A_BOLD);
  // @ts-expect-error an object is not a window
  c.wrefresh({});
  // @ts-expect-error a screen is not a window
  c.wrefresh(c.set_term(null));
  // @ts-expect-error a key is not a mask
  c.attrset(c.KEY_UP);
  // @ts-expect-error a mask is not a colour
  c.init_pair(1, c.A_BOLD, 0);
  // @ts-expect-error opts is reserved
  c.color_set(1, {});
  // @ts-expect-error a cchar_t is read-only
  c.setcchar('a', 0, 0).text = 'b';
}

export function nulls(choices: (string | null)[], item: menu.ITEM, aMenu: menu.MENU) {
  const items = choices.map((choice) => menu.new_item(choice, choice));
  menu.new_menu(items);
  items.forEach(menu.free_item);
  c.printw('%s %p', menu.item_name(menu.current_item(aMenu)), c.stdscr);
  const made: ReturnType<typeof menu.new_item>[] = [menu.new_item('a')];
  const names: string[] = [menu.item_name(item), ...made.map(menu.item_name)];
  // @ts-expect-error a null name gives null
  made.push(menu.new_item(null, null));
  // @ts-expect-error an empty menu has no current item to name
  names.push(menu.item_name(menu.current_item(aMenu)));
  // @ts-expect-error an object has no format
  c.printw('%s', {});
}

export function fieldTypes(field: form.FIELD) {
  form.set_field_type(field, null);
  form.set_field_type(field, form.TYPE_INTEGER, 0, 1, 99);
  form.set_field_type(field, form.link_fieldtype(form.TYPE_ALPHA, form.TYPE_REGEXP), 1, /x/);
  form.free_fieldtype(form.new_fieldtype(() => true));
  // @ts-expect-error the range is missing
  form.set_field_type(field, form.TYPE_INTEGER, 0);
  // @ts-expect-error a field is not a form
  form.post_form(field);
}

export async function focusIsOnlyWhereAskedFor(): Promise<void> {
  for await (const event of c.events({ mouse: 'drag' }))
    event.type satisfies 'key' | 'mouse' | 'paste' | 'resize';
  for await (const event of c.events({ focus: true }))
    if (event.type === 'focus') event.focused satisfies boolean;
  'é' satisfies c.KeyName;
  (await c.nextEvent()) satisfies c.CursesEvent<c.KeyName> | null;
}

export async function completers(options: c.EditLineOptions, ofNode: AsyncCompleter) {
  await c.editLine(c.stdscr, { completer: (line) => [[line.trim()], line] });
  await c.editLine(c.stdscr, { completer: async (line) => [[line.trim()], line] });
  await c.editLine(c.stdscr, { completer: (line, done) => done(null, [[line.trim()], line]) });
  await c.editLine(c.stdscr, { completer: (_, done) => setTimeout(() => done(new Error())) });
  await c.editLine(c.stdscr, { ...options, completer: ofNode });
  await c.editLine(c.stdscr, options);
  (await options.completer?.('a'))?.[1] satisfies string | undefined;
  // @ts-expect-error the substring is missing
  await c.editLine(c.stdscr, { completer: (line) => [line] });
  // @ts-expect-error the error comes first
  await c.editLine(c.stdscr, { completer: (line, done) => done([[line], line]) });
}
