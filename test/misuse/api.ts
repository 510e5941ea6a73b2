// The whole API, read from its snapshot, with a source of arguments for each parameter.
import { readFileSync } from 'node:fs';
import * as c from 'ncursesw';
import * as form from 'ncursesw/form';
import * as menu from 'ncursesw/menu';
import * as panel from 'ncursesw/panel';

export const library = { ...c, ...panel, ...menu, ...form };
export const HANDLE_TYPES = [
  'WINDOW',
  'SCREEN',
  'TERMINAL',
  'PANEL',
  'MENU',
  'ITEM',
  'FORM',
  'FIELDTYPE',
  'FIELD',
];

/** Splits at the commas that are outside all brackets, up to the closing one. */
function parametersOf(signature: string) {
  const parameters = [''];
  let depth = 0;
  for (const token of signature.slice(signature.indexOf('(') + 1).match(/=>|./g)) {
    if ('([{<'.includes(token)) depth++;
    if (')]}>'.includes(token) && depth-- === 0) break;
    if (token === ',' && depth === 0) parameters.push('');
    else parameters[parameters.length - 1] += token;
  }
  return parameters.filter(Boolean).map((text) => {
    const [, rest, name, optional, type] = /^ ?(\.\.\.)?(\w+)(\?)?: (.*)$/.exec(text);
    const handle = /=>|Hook|Check/.test(type)
      ? undefined
      : HANDLE_TYPES.find((kind) => new RegExp(`\\b${kind}\\b`).test(type));
    return { name, type, handle, optional: Boolean(optional), rest: Boolean(rest) };
  });
}

export const FUNCTIONS = readFileSync('test/api.snapshot', 'utf8')
  .split('\n')
  .map((line) => /^\S+ (\w+)(?:<.*?>)?\(/.exec(line))
  .filter((match) => match && match[1] in library)
  .map((match) => ({ name: match[1], parameters: parametersOf(match.input) }));

export const kindOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** Whether an exception is one that the package promises, and not a slip of its own. */
export function isPromised(name: string, error) {
  if (error instanceof c.CursesError) return error.code.startsWith('ERR_CURSES_');
  if (error.message.startsWith(`${name}: `) && error.message.includes('. The screen:\n'))
    return true;
  return (
    (error instanceof TypeError || error instanceof RangeError) &&
    error.message.startsWith(`${name}: `)
  );
}

/** A screen's worth of live objects of every kind, with a posted menu and form. */
export function furnish() {
  const windows = [c.newwin(8, 30, 1, 2), c.newwin(6, 24, 3, 9), c.newpad(12, 50)];
  const items = ['one', 'two', '世界', 'four', 'five'].map((name) => menu.new_item(name, 'text'));
  const fields = [
    form.new_field(1, 6, 0, 0, 0, 1),
    form.new_field(2, 7, 1, 2, 1, 0),
    form.new_field(1, 5, 4, 8, 0, 0),
  ];
  form.field_opts_off(fields[1], form.O_STATIC);
  form.field_opts_off(fields[2], form.O_STATIC);
  const [aMenu, aForm] = [menu.new_menu(items), form.new_form(fields)];
  menu.set_menu_sub(aMenu, windows[0]);
  form.set_form_sub(aForm, windows[1]);
  menu.post_menu(aMenu);
  form.post_form(aForm);
  return {
    WINDOW: [
      ...windows,
      c.derwin(windows[0], 3, 9, 1, 1),
      c.subpad(windows[2], 4, 11, 2, 3),
      c.stdscr,
    ],
    SCREEN: [c.set_term(null)],
    TERMINAL: [c.cur_term],
    PANEL: [panel.new_panel(windows[0])],
    MENU: [aMenu],
    ITEM: items,
    FORM: [aForm],
    FIELD: fields,
    FIELDTYPE: [form.new_fieldtype(() => true)],
  };
}
