// A pop-up form for one contact.
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import { del_panel, new_panel, update_panels } from 'ncursesw/panel';

export interface Contact {
  name: string;
  email: string;
  age: string;
  group: string;
}

const [ROWS, COLS, LABEL_WIDTH] = [9, 50, 9];
const REQUESTS: Record<string, number> = {
  tab: f.REQ_NEXT_FIELD,
  enter: f.REQ_NEXT_FIELD,
  down: f.REQ_NEXT_FIELD,
  up: f.REQ_PREV_FIELD,
  left: f.REQ_PREV_CHAR,
  right: f.REQ_NEXT_CHAR,
  home: f.REQ_BEG_LINE,
  end: f.REQ_END_LINE,
  backspace: f.REQ_DEL_PREV,
  delete: f.REQ_DEL_CHAR,
  pagedown: f.REQ_NEXT_CHOICE,
  pageup: f.REQ_PREV_CHOICE,
};
const FIELDS: { key: keyof Contact; hint: string; restrict: (field: f.FIELD) => unknown }[] = [
  {
    key: 'name',
    hint: 'A name is needed',
    restrict: (field) =>
      f.set_field_type(field, f.TYPE_REGEXP, /\S/) +
      f.field_opts_off(field, f.O_NULLOK | f.O_PASSOK),
  },
  {
    key: 'email',
    hint: 'An address looks like name@example.org',
    restrict: (field) => f.set_field_type(field, f.TYPE_REGEXP, /^\S+@\S+\.\S+$/),
  },
  {
    key: 'age',
    hint: 'An age is a number from 0 to 150',
    restrict: (field) => f.set_field_type(field, f.TYPE_INTEGER, 1, 0, 150),
  },
  {
    key: 'group',
    hint: 'Family, Friends or Work (Page Down)',
    restrict: (field) =>
      f.set_field_type(field, f.TYPE_ENUM, ['Family', 'Friends', 'Work'], false, true),
  },
];

export function showLabels(labels: Record<number, string>): void {
  for (let number = 1; number <= 8; number++) c.slk_set(number, labels[number] ?? '', 1);
  c.slk_noutrefresh();
}

/** Gives whether the form was saved. */
async function runForm(form: f.FORM, win: c.WINDOW): Promise<boolean> {
  for (let problem = ''; ;) {
    c.mvwaddstr(win, ROWS - 2, 2, problem.padEnd(COLS - 4));
    f.pos_form_cursor(form);
    update_panels();
    c.doupdate();
    const event = await c.nextEvent(win);
    if (event === null) return false;
    if (event.type !== 'key') continue;
    if (event.name === 'escape' || event.name === 'f8') return false;
    const key = event.name === 'f1' ? f.REQ_VALIDATION : event.text || REQUESTS[event.name];
    const result = key === undefined ? f.E_OK : f.form_driver(form, key);
    if (key === f.REQ_VALIDATION && result === f.E_OK) return true;
    problem = result === f.E_INVALID_FIELD ? String(f.field_userptr(f.current_field(form))) : '';
  }
}

/** Gives the edited contact, or nothing if the edit was cancelled or the screen is too small. */
export async function editContact(contact: Contact): Promise<Contact | undefined> {
  if (c.LINES < ROWS || c.COLS < COLS) return void c.beep();
  using win = c.newwin(ROWS, COLS, (c.LINES - ROWS) >> 1, (c.COLS - COLS) >> 1);
  using area = c.derwin(win, FIELDS.length, COLS - LABEL_WIDTH - 2, 2, LABEL_WIDTH);
  c.box(win, 0, 0);
  c.mvwaddstr(win, 0, 2, ' Contact ');
  const fields = FIELDS.map(({ key, hint, restrict }, row) => {
    const field = f.new_field(1, c.getmaxx(area), row, 0, 0, 0);
    c.mvwaddstr(win, 2 + row, 2, key);
    f.set_field_back(field, c.A_UNDERLINE);
    f.field_opts_off(field, f.O_AUTOSKIP | f.O_BLANK);
    f.set_field_buffer(field, 0, contact[key]);
    f.set_field_userptr(field, hint);
    restrict(field);
    return field;
  });
  const [form, panel] = [f.new_form(fields), new_panel(win)];
  f.form_opts_off(form, f.O_BS_OVERLOAD);
  f.set_form_win(form, win);
  f.set_form_sub(form, area);
  f.post_form(form);
  f.form_driver(form, f.REQ_END_LINE);
  showLabels({ 1: 'Save', 8: 'Cancel' });
  try {
    if (!(await runForm(form, win))) return undefined;
    const [name = '', email = '', age = '', group = ''] = fields.map((field) =>
      f.field_buffer(field, 0)?.trim(),
    );
    return { name, email, age, group };
  } finally {
    del_panel(panel);
    f.unpost_form(form);
    f.free_form(form);
    fields.forEach(f.free_field);
  }
}
