// A shop's order desk, in menus, a form and panels. orders.ts is the same program, line by line.
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (int)(sizeof array / sizeof array[0])
#define CONTROL(letter) ((letter)&0x1f)

enum { NAME, AMOUNT, PRICE, SHIPPING, CODE, PIN, NOTE, FIELDS };

static const char* actions[] = {"New order", "Goods", "Refunds", "Ledger", "Quit", NULL};
static const char* hints[] = {"fill in a form", "tick some", "closed", "", "leave", NULL};
static const char* goods[] = {"almonds", "barley", "basil", "café",   "cocoa", "dates", "figs",
                              "ginger",  "honey",  "mint",  "pepper", "rice",  "お茶",  NULL};
static const char* labels[FIELDS] = {"Name", "Amount", "Price", "Shipping", "Code", "PIN", "Note"};
static char* carriers[] = {"air", "rail", "road", "sea", NULL};

static WINDOW* ledger;
static PANEL* ledger_panel;
static chtype plain, chosen, alarming;
static int orders;

static void tell(chtype look, const char* what, const char* detail) {
  attron(look);
  mvprintw(LINES - 1, 0, "%s: %s", what, detail);
  attroff(look);
  clrtoeol();
}

static void centre(WINDOW* win, int y, const char* text, chtype look) {
  wattron(win, look);
  mvwprintw(win, y, (getmaxx(win) - (int)strlen(text)) / 2, "%s", text);
  wattroff(win, look);
}

static PANEL* open_dialog(int rows, int cols, int y, int x, const char* title) {
  WINDOW* win = newwin(rows + 4, cols + 4, y, x);
  keypad(win, TRUE);
  wbkgd(win, plain);
  box(win, 0, 0);
  centre(win, 1, title, A_BOLD);
  mvwaddch(win, 2, 0, ACS_LTEE);
  mvwhline(win, 2, 1, ACS_HLINE, cols + 2);
  mvwaddch(win, 2, cols + 3, ACS_RTEE);
  return new_panel(win);
}

static void close_dialog(PANEL* panel, WINDOW* inner) {
  WINDOW* win = panel_window(panel);
  del_panel(panel);
  delwin(inner);
  delwin(win);
}

static void show(void) {
  update_panels();
  doupdate();
}

static void describe_item(MENU* menu) {
  ITEM* item = current_item(menu);
  if (item) tell(A_NORMAL, item_name(item), item_description(item));
}

static PANEL* post_in_dialog(MENU* menu, int y, int x, const char* title) {
  int rows, cols;
  scale_menu(menu, &rows, &cols);
  PANEL* panel = open_dialog(rows, cols, y, x, title);
  set_menu_win(menu, panel_window(panel));
  set_menu_sub(menu, derwin(panel_window(panel), rows, cols, 3, 2));
  set_menu_fore(menu, chosen);
  set_menu_back(menu, plain);
  set_menu_grey(menu, plain | A_UNDERLINE);
  set_item_init(menu, describe_item);
  post_menu(menu);
  return panel;
}

static int menu_request(int key) {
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
    case ' ':
      return REQ_TOGGLE_ITEM;
    default:
      return key;
  }
}

static void run_menu(MENU* menu) {
  for (;;) {
    pos_menu_cursor(menu);
    show();
    int key = wgetch(menu_win(menu));
    if (key == '\n') return;
    int result = menu_driver(menu, menu_request(key));
    if (result == E_NO_MATCH) tell(alarming, "Nothing follows", menu_pattern(menu));
    if (result != E_OK) beep();
  }
}

static void choose_goods(void) {
  ITEM* items[COUNT(goods)];
  for (int i = 0; i < COUNT(goods); i++) items[i] = new_item(goods[i], NULL);
  MENU* menu = new_menu(items);
  menu_opts_off(menu, O_ONEVALUE | O_SHOWDESC | O_NONCYCLIC);
  set_menu_format(menu, 3, 3);
  set_menu_mark(menu, "+");
  PANEL* panel = post_in_dialog(menu, 5, 20, "Goods");
  run_menu(menu);
  for (int i = 0; i < item_count(menu); i++) {
    ITEM* item = menu_items(menu)[i];
    if (item_value(item)) wprintw(ledger, "%2d %s\n", item_index(item), item_name(item));
  }
  unpost_menu(menu);
  close_dialog(panel, menu_sub(menu));
  wprintw(ledger, "freed %d", free_menu(menu));
  for (int i = 0; i < COUNT(goods); i++) wprintw(ledger, "%d", free_item(items[i]));
  waddch(ledger, '\n');
}

static void enter_field(FORM* form) {
  FIELD* field = current_field(form);
  if (!field) return;
  set_field_back(field, chosen);
  tell(A_NORMAL, labels[field_index(field)], field_userptr(field));
}

static void leave_field(FORM* form) {
  FIELD* field = current_field(form);
  if (field) set_field_back(field, plain | A_UNDERLINE);
}

static bool has_four_digits(FIELD* field, const void* unused) {
  return atoi(field_buffer(field, 0)) >= 1000;
}

static int form_request(int key) {
  switch (key) {
    case KEY_DOWN:
    case '\t':
      return REQ_NEXT_FIELD;
    case KEY_UP:
      return REQ_PREV_FIELD;
    case KEY_LEFT:
      return REQ_PREV_CHAR;
    case KEY_RIGHT:
      return REQ_NEXT_CHAR;
    case KEY_BACKSPACE:
      return REQ_DEL_PREV;
    case '\n':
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

static void run_form(FORM* form) {
  for (;;) {
    pos_form_cursor(form);
    show();
    int key = wgetch(form_win(form));
    int request = key == KEY_F(2) ? REQ_VALIDATION : form_request(key);
    int result = form_driver(form, request);
    if (result == E_OK && key == KEY_F(2)) return;
    if (result == E_INVALID_FIELD) tell(alarming, "Invalid", form_request_name(request));
    if (result == E_UNKNOWN_COMMAND) tell(alarming, "Not here", keyname(key));
  }
}

static void take_order(void) {
  FIELD* fields[FIELDS + 1];
  FIELDTYPE* pin = new_fieldtype(has_four_digits, NULL);
  int rows, cols;
  for (int i = 0; i < FIELDS; i++) {
    fields[i] = new_field(i == NOTE ? 2 : 1, 14, i, 0, i == NOTE ? 2 : 0, 0);
    set_field_fore(fields[i], plain);
    set_field_back(fields[i], plain | A_UNDERLINE);
    field_opts_off(fields[i], O_AUTOSKIP);
  }
  fields[FIELDS] = NULL;
  field_opts_off(fields[NAME], O_STATIC);
  set_max_field(fields[NAME], 30);
  set_field_type(fields[AMOUNT], TYPE_INTEGER, 3, 1L, 500L);
  set_field_userptr(fields[AMOUNT], "1 to 500");
  set_field_just(fields[AMOUNT], JUSTIFY_RIGHT);
  set_field_type(fields[PRICE], TYPE_NUMERIC, 2, 0.0, 99.5);
  set_field_buffer(fields[PRICE], 0, "1.00");
  set_field_type(fields[SHIPPING], TYPE_ENUM, carriers, FALSE, TRUE);
  set_field_type(fields[CODE], TYPE_REGEXP, "^[A-Z]{2}-[0-9]+ *$");
  set_field_pad(fields[CODE], '.');
  set_field_type(fields[PIN], pin);
  field_opts_off(fields[PIN], O_PUBLIC);

  FORM* form = new_form(fields);
  scale_form(form, &rows, &cols);
  PANEL* panel = open_dialog(rows, cols + 10, 3, 14, "New order");
  set_form_win(form, panel_window(panel));
  set_form_sub(form, derwin(panel_window(panel), rows, cols, 3, 12));
  set_field_init(form, enter_field);
  set_field_term(form, leave_field);
  post_form(form);
  for (int i = 0; i < FIELDS; i++) mvwaddstr(form_win(form), 3 + i, 2, labels[i]);
  curs_set(1);
  run_form(form);
  curs_set(0);

  double total = atoi(field_buffer(fields[AMOUNT], 0)) * atof(field_buffer(fields[PRICE], 0));
  wprintw(ledger, "Order %d comes to %.2f\n", ++orders, total);
  for (int i = 0; i < FIELDS; i++)
    wprintw(ledger, "%c %.28s\n", field_status(fields[i]) ? '*' : ' ', field_buffer(fields[i], 0));
  unpost_form(form);
  close_dialog(panel, form_sub(form));
  wprintw(ledger, "freed %d", free_form(form));
  for (int i = 0; i < FIELDS; i++) wprintw(ledger, "%d", free_field(fields[i]));
  wprintw(ledger, "%d\n", free_fieldtype(pin));
}

int main(void) {
  ITEM* items[COUNT(actions)];
  setlocale(LC_ALL, "");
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
  centre(stdscr, 0, "Order desk", alarming);
  ledger = newwin(12, 38, 2, 40);
  scrollok(ledger, TRUE);
  ledger_panel = new_panel(ledger);

  for (int i = 0; i < COUNT(actions); i++) items[i] = new_item(actions[i], hints[i]);
  MENU* menu = new_menu(items);
  item_opts_off(menu_items(menu)[2], O_SELECTABLE);
  set_menu_mark(menu, " > ");
  PANEL* panel = post_in_dialog(menu, 2, 2, "Main menu");
  for (bool done = FALSE; !done;) {
    run_menu(menu);
    ITEM* item = current_item(menu);
    set_menu_pattern(menu, "");
    switch (item ? item_index(item) : ERR) {
      case 0:
        take_order();
        break;
      case 1:
        choose_goods();
        break;
      case 3:
        if (panel_hidden(ledger_panel))
          show_panel(ledger_panel);
        else
          hide_panel(ledger_panel);
        move_panel(ledger_panel, 9, 30);
        break;
      case 4:
        done = TRUE;
        break;
      default:
        tell(alarming, "Sorry", "not today");
    }
  }
  unpost_menu(menu);
  close_dialog(panel, menu_sub(menu));
  free_menu(menu);
  for (int i = 0; i < COUNT(actions); i++) free_item(items[i]);
  show();
  endwin();
}
