import {
  A_BOLD,
  A_NORMAL,
  A_REVERSE,
  A_UNDERLINE,
  ACS_HLINE,
  ACS_LTEE,
  ACS_RTEE,
  attroff,
  attron,
  beep,
  box,
  chtype,
  clrtoeol,
  COLOR_BLACK,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_WHITE,
  curs_set,
  delwin,
  derwin,
  doupdate,
  endwin,
  ERR,
  getmaxx,
  has_colors,
  init_pair,
  initscr,
  KEY_BACKSPACE,
  KEY_DOWN,
  KEY_F,
  KEY_LEFT,
  KEY_RIGHT,
  KEY_UP,
  keyname,
  keypad,
  LINES,
  mvprintw,
  mvwaddch,
  mvwaddstr,
  mvwhline,
  mvwprintw,
  newwin,
  noecho,
  raw,
  scrollok,
  start_color,
  stdscr,
  waddch,
  wattroff,
  wattron,
  wbkgd,
  wgetch,
  type WINDOW,
  wprintw,
} from 'ncursesw';
import {
  current_field,
  E_INVALID_FIELD,
  E_NO_MATCH,
  E_OK,
  E_UNKNOWN_COMMAND,
  type FIELD,
  field_buffer,
  field_index,
  field_opts_off,
  field_status,
  field_userptr,
  type FORM,
  form_driver,
  form_request_name,
  form_sub,
  form_win,
  free_field,
  free_fieldtype,
  free_form,
  JUSTIFY_RIGHT,
  new_field,
  new_fieldtype,
  new_form,
  O_AUTOSKIP,
  O_PUBLIC,
  O_STATIC,
  pos_form_cursor,
  post_form,
  REQ_BEG_FIELD,
  REQ_CLR_FIELD,
  REQ_DEL_CHAR,
  REQ_DEL_PREV,
  REQ_DEL_WORD,
  REQ_END_LINE,
  REQ_NEW_LINE,
  REQ_NEXT_CHAR,
  REQ_NEXT_CHOICE,
  REQ_NEXT_FIELD,
  REQ_OVL_MODE,
  REQ_PREV_CHAR,
  REQ_PREV_FIELD,
  REQ_VALIDATION,
  scale_form,
  set_field_back,
  set_field_buffer,
  set_field_fore,
  set_field_init,
  set_field_just,
  set_field_pad,
  set_field_term,
  set_field_type,
  set_field_userptr,
  set_form_sub,
  set_form_win,
  set_max_field,
  TYPE_ENUM,
  TYPE_INTEGER,
  TYPE_NUMERIC,
  TYPE_REGEXP,
  unpost_form,
} from 'ncursesw/form';
import {
  current_item,
  free_item,
  free_menu,
  type ITEM,
  item_count,
  item_description,
  item_index,
  item_name,
  item_opts_off,
  item_value,
  type MENU,
  menu_driver,
  menu_items,
  menu_opts_off,
  menu_pattern,
  menu_sub,
  menu_win,
  new_item,
  new_menu,
  O_NONCYCLIC,
  O_ONEVALUE,
  O_SELECTABLE,
  O_SHOWDESC,
  pos_menu_cursor,
  post_menu,
  REQ_BACK_PATTERN,
  REQ_DOWN_ITEM,
  REQ_LEFT_ITEM,
  REQ_NEXT_MATCH,
  REQ_RIGHT_ITEM,
  REQ_SCR_DPAGE,
  REQ_TOGGLE_ITEM,
  REQ_UP_ITEM,
  scale_menu,
  set_item_init,
  set_menu_back,
  set_menu_fore,
  set_menu_format,
  set_menu_grey,
  set_menu_mark,
  set_menu_pattern,
  set_menu_sub,
  set_menu_win,
  unpost_menu,
} from 'ncursesw/menu';
import {
  del_panel,
  hide_panel,
  move_panel,
  new_panel,
  type PANEL,
  panel_hidden,
  panel_window,
  show_panel,
  update_panels,
} from 'ncursesw/panel';

const CONTROL = (letter: string): number => chtype(letter) & 0x1f;

const [NAME, AMOUNT, PRICE, SHIPPING, CODE, PIN, NOTE, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];

const actions = ['New order', 'Goods', 'Refunds', 'Ledger', 'Quit', null];
const hints = ['fill in a form', 'tick some', 'closed', '', 'leave', null];
const goods = [
  'almonds',
  'barley',
  'basil',
  'café',
  'cocoa',
  'dates',
  'figs',
  'ginger',
  'honey',
  'mint',
  'pepper',
  'rice',
  'お茶',
  null,
];
const labels = ['Name', 'Amount', 'Price', 'Shipping', 'Code', 'PIN', 'Note'];
const carriers = ['air', 'rail', 'road', 'sea', null];

let ledger: WINDOW;
let ledger_panel: PANEL;
let plain: chtype, chosen: chtype, alarming: chtype;
let orders = 0;

function tell(look: chtype, what: string, detail: string | null): void {
  attron(look);
  mvprintw(LINES - 1, 0, '%s: %s', what, detail);
  attroff(look);
  clrtoeol();
}

function centre(win: WINDOW, y: number, text: string, look: chtype): void {
  wattron(win, look);
  mvwprintw(win, y, Math.trunc((getmaxx(win) - text.length) / 2), '%s', text);
  wattroff(win, look);
}

function open_dialog(rows: number, cols: number, y: number, x: number, title: string): PANEL {
  const win = newwin(rows + 4, cols + 4, y, x);
  keypad(win, true);
  wbkgd(win, plain);
  box(win, 0, 0);
  centre(win, 1, title, A_BOLD);
  mvwaddch(win, 2, 0, ACS_LTEE);
  mvwhline(win, 2, 1, ACS_HLINE, cols + 2);
  mvwaddch(win, 2, cols + 3, ACS_RTEE);
  return new_panel(win);
}

function close_dialog(panel: PANEL, inner: WINDOW): void {
  const win = panel_window(panel);
  del_panel(panel);
  delwin(inner);
  delwin(win);
}

function show(): void {
  update_panels();
  doupdate();
}

function describe_item(menu: MENU): void {
  const item = current_item(menu);
  if (item) tell(A_NORMAL, item_name(item), item_description(item));
}

function post_in_dialog(menu: MENU, y: number, x: number, title: string): PANEL {
  const [rows, cols] = scale_menu(menu) ?? [0, 0];
  const panel = open_dialog(rows, cols, y, x, title);
  set_menu_win(menu, panel_window(panel));
  set_menu_sub(menu, derwin(panel_window(panel), rows, cols, 3, 2));
  set_menu_fore(menu, chosen);
  set_menu_back(menu, plain);
  set_menu_grey(menu, plain | A_UNDERLINE);
  set_item_init(menu, describe_item);
  post_menu(menu);
  return panel;
}

function menu_request(key: number): number {
  switch (key) {
    case KEY_DOWN:
      return REQ_DOWN_ITEM;
    case KEY_UP:
      return REQ_UP_ITEM;
    case KEY_LEFT:
      return REQ_LEFT_ITEM;
    case KEY_RIGHT:
      return REQ_RIGHT_ITEM;
    case CONTROL('F'):
      return REQ_SCR_DPAGE;
    case CONTROL('N'):
      return REQ_NEXT_MATCH;
    case KEY_BACKSPACE:
      return REQ_BACK_PATTERN;
    case chtype(' '):
      return REQ_TOGGLE_ITEM;
    default:
      return key;
  }
}

function run_menu(menu: MENU): void {
  for (;;) {
    pos_menu_cursor(menu);
    show();
    const key = wgetch(menu_win(menu));
    if (key === chtype('\n')) return;
    const result = menu_driver(menu, menu_request(key));
    if (result === E_NO_MATCH) tell(alarming, 'Nothing follows', menu_pattern(menu));
    if (result !== E_OK) beep();
  }
}

function choose_goods(): void {
  const items: (ITEM | null)[] = [];
  for (let i = 0; i < goods.length; i++) items[i] = new_item(goods[i], null);
  const menu = new_menu(items);
  menu_opts_off(menu, O_ONEVALUE | O_SHOWDESC | O_NONCYCLIC);
  set_menu_format(menu, 3, 3);
  set_menu_mark(menu, '+');
  const panel = post_in_dialog(menu, 5, 20, 'Goods');
  run_menu(menu);
  for (let i = 0; i < item_count(menu); i++) {
    const item = menu_items(menu)[i];
    if (item_value(item)) wprintw(ledger, '%2d %s\n', item_index(item), item_name(item));
  }
  unpost_menu(menu);
  close_dialog(panel, menu_sub(menu));
  wprintw(ledger, 'freed %d', free_menu(menu));
  for (let i = 0; i < goods.length; i++) wprintw(ledger, '%d', free_item(items[i]));
  waddch(ledger, '\n');
}

function enter_field(form: FORM): void {
  const field = current_field(form);
  if (!field) return;
  set_field_back(field, chosen);
  const hint = field_userptr(field);
  tell(A_NORMAL, labels[field_index(field)], typeof hint === 'string' ? hint : null);
}

function leave_field(form: FORM): void {
  const field = current_field(form);
  if (field) set_field_back(field, plain | A_UNDERLINE);
}

function has_four_digits(field: FIELD): boolean {
  return Number(field_buffer(field, 0)) >= 1000;
}

function form_request(key: number): number {
  switch (key) {
    case KEY_DOWN:
    case chtype('\t'):
      return REQ_NEXT_FIELD;
    case KEY_UP:
      return REQ_PREV_FIELD;
    case KEY_LEFT:
      return REQ_PREV_CHAR;
    case KEY_RIGHT:
      return REQ_NEXT_CHAR;
    case KEY_BACKSPACE:
      return REQ_DEL_PREV;
    case chtype('\n'):
      return REQ_NEW_LINE;
    case CONTROL('A'):
      return REQ_BEG_FIELD;
    case CONTROL('D'):
      return REQ_DEL_CHAR;
    case CONTROL('E'):
      return REQ_END_LINE;
    case CONTROL('N'):
      return REQ_NEXT_CHOICE;
    case CONTROL('U'):
      return REQ_CLR_FIELD;
    case CONTROL('W'):
      return REQ_DEL_WORD;
    case KEY_F(3):
      return REQ_OVL_MODE;
    default:
      return key;
  }
}

function run_form(form: FORM): void {
  for (;;) {
    pos_form_cursor(form);
    show();
    const key = wgetch(form_win(form));
    const request = key === KEY_F(2) ? REQ_VALIDATION : form_request(key);
    const result = form_driver(form, request);
    if (result === E_OK && key === KEY_F(2)) return;
    if (result === E_INVALID_FIELD) tell(alarming, 'Invalid', form_request_name(request));
    if (result === E_UNKNOWN_COMMAND) tell(alarming, 'Not here', keyname(key));
  }
}

function take_order(): void {
  const fields: FIELD[] = [];
  const pin = new_fieldtype(has_four_digits, null);
  for (let i = 0; i < FIELDS; i++) {
    fields[i] = new_field(i === NOTE ? 2 : 1, 14, i, 0, i === NOTE ? 2 : 0, 0);
    set_field_fore(fields[i], plain);
    set_field_back(fields[i], plain | A_UNDERLINE);
    field_opts_off(fields[i], O_AUTOSKIP);
  }
  field_opts_off(fields[NAME], O_STATIC);
  set_max_field(fields[NAME], 30);
  set_field_type(fields[AMOUNT], TYPE_INTEGER, 3, 1, 500);
  set_field_userptr(fields[AMOUNT], '1 to 500');
  set_field_just(fields[AMOUNT], JUSTIFY_RIGHT);
  set_field_type(fields[PRICE], TYPE_NUMERIC, 2, 0.0, 99.5);
  set_field_buffer(fields[PRICE], 0, '1.00');
  set_field_type(fields[SHIPPING], TYPE_ENUM, carriers, false, true);
  set_field_type(fields[CODE], TYPE_REGEXP, '^[A-Z]{2}-[0-9]+ *$');
  set_field_pad(fields[CODE], '.');
  set_field_type(fields[PIN], pin);
  field_opts_off(fields[PIN], O_PUBLIC);

  const form = new_form([...fields, null]);
  const [rows, cols] = scale_form(form) ?? [0, 0];
  const panel = open_dialog(rows, cols + 10, 3, 14, 'New order');
  set_form_win(form, panel_window(panel));
  set_form_sub(form, derwin(panel_window(panel), rows, cols, 3, 12));
  set_field_init(form, enter_field);
  set_field_term(form, leave_field);
  post_form(form);
  for (let i = 0; i < FIELDS; i++) mvwaddstr(form_win(form), 3 + i, 2, labels[i]);
  curs_set(1);
  run_form(form);
  curs_set(0);

  const total = Number(field_buffer(fields[AMOUNT], 0)) * Number(field_buffer(fields[PRICE], 0));
  wprintw(ledger, 'Order %d comes to %.2f\n', ++orders, total);
  for (let i = 0; i < FIELDS; i++)
    wprintw(ledger, '%c %.28s\n', field_status(fields[i]) ? '*' : ' ', field_buffer(fields[i], 0));
  unpost_form(form);
  close_dialog(panel, form_sub(form));
  wprintw(ledger, 'freed %d', free_form(form));
  for (let i = 0; i < FIELDS; i++) wprintw(ledger, '%d', free_field(fields[i]));
  wprintw(ledger, '%d\n', free_fieldtype(pin));
}

function main(): void {
  const items: (ITEM | null)[] = [];
  initscr();
  raw();
  noecho();
  curs_set(0);
  start_color();
  init_pair(1, COLOR_WHITE, COLOR_BLUE);
  init_pair(2, COLOR_BLACK, COLOR_CYAN);
  init_pair(3, COLOR_RED, COLOR_BLACK);
  plain = COLOR_PAIR(1);
  chosen = has_colors() ? COLOR_PAIR(2) : A_REVERSE;
  alarming = COLOR_PAIR(3) | A_BOLD;
  centre(stdscr, 0, 'Order desk', alarming);
  ledger = newwin(12, 38, 2, 40);
  scrollok(ledger, true);
  ledger_panel = new_panel(ledger);

  for (let i = 0; i < actions.length; i++) items[i] = new_item(actions[i], hints[i]);
  const menu = new_menu(items);
  item_opts_off(menu_items(menu)[2], O_SELECTABLE);
  set_menu_mark(menu, ' > ');
  const panel = post_in_dialog(menu, 2, 2, 'Main menu');
  for (let done = false; !done;) {
    run_menu(menu);
    const item = current_item(menu);
    set_menu_pattern(menu, '');
    switch (item ? item_index(item) : ERR) {
      case 0:
        take_order();
        break;
      case 1:
        choose_goods();
        break;
      case 3:
        if (panel_hidden(ledger_panel)) show_panel(ledger_panel);
        else hide_panel(ledger_panel);
        move_panel(ledger_panel, 9, 30);
        break;
      case 4:
        done = true;
        break;
      default:
        tell(alarming, 'Sorry', 'not today');
    }
  }
  unpost_menu(menu);
  close_dialog(panel, menu_sub(menu));
  free_menu(menu);
  for (let i = 0; i < actions.length; i++) free_item(items[i]);
  show();
  endwin();
}

main();
