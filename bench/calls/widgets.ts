// A typical call of each function of the panel, menu and form libraries.
// `menu` and `form` are posted, the idle ones are not, and a loose item or field is in neither.
import { call, calls } from './spelling.js';

const PANELS = [
  ...Object.entries({
    'del_panel(new_panel(pane))': 'new_panel(pane)',
    'top_panel(i & 1 ? panel : otherPanel)': '(panel if i & 1 else otherPanel).top()',
    'bottom_panel(i & 1 ? panel : otherPanel)': '(panel if i & 1 else otherPanel).bottom()',
    '(hide_panel(panel), show_panel(panel))': '(panel.hide(), panel.show())',
    'move_panel(panel, 1, i & 7)': 'panel.move(1, i & 7)',
    'replace_panel(panel, panelWin)': 'panel.replace(panelWin)',
    'panel_above(panel)': 'panel.above()',
    'panel_below(panel)': 'panel.below()',
    'panel_hidden(panel)': 'panel.hidden()',
    'panel_window(panel)': 'panel.window()',
    'set_panel_userptr(panel, win)': 'panel.set_userptr(win)',
    'panel_userptr(panel)': 'panel.userptr()',
  }).map(([spelling, py]) => call(spelling, { py })),
  ...calls('update_panels(); ceiling_panel(NULL); ground_panel(NULL);'),
];

/** A setter and its getter for each property. */
const properties = (owner: string, values: Record<string, string>): string =>
  Object.entries(values)
    .map(([name, value]) => `set_${name}(${owner}, ${value}); ${name}(${owner});`)
    .join('');
const options = (kind: string, owner: string, option: string): string =>
  `${properties(owner, { [`${kind}_opts`]: option })}
  ${kind}_opts_off(${owner}, ${option}); ${kind}_opts_on(${owner}, ${option});`;

const MENUS = calls(`free_item(new_item("Open", "a file")); free_menu(new_menu(looseItems));
  (post_menu(idleMenu), unpost_menu(idleMenu));
  menu_driver(menu, i & 1 ? REQ_UP_ITEM : REQ_DOWN_ITEM); pos_menu_cursor(menu); item_count(menu);
  item_name(item); item_description(item); item_index(item); item_visible(item);
  scale_menu(menu, @&a, @&b); menu_request_name(REQ_UP_ITEM); menu_request_by_name("UP_ITEM");
  set_menu_format(idleMenu, 5, 1); menu_format(idleMenu, @&a, @&b);
  set_menu_spacing(idleMenu, 1, 1, 1); menu_spacing(idleMenu, @&a, @&a, @&b);
  ${properties('menu', { current_item: 'item', top_row: '0', menu_pattern: '"I"' })}
  ${properties('menu', { menu_fore: 'A_BOLD', menu_back: 'A_DIM', menu_grey: 'A_DIM' })}
  ${properties('idleMenu', { menu_items: 'idleItems', menu_mark: '"-"', menu_pad: '32' })}
  ${properties('idleMenu', { menu_win: 'win', menu_sub: 'win', menu_userptr: 'win' })}
  ${properties('idleMenu', { menu_init: 'NULL', menu_term: 'NULL' })}
  ${properties('idleMenu', { item_init: 'NULL', item_term: 'NULL' })}
  ${properties('looseItem', { item_value: 'FALSE', item_userptr: 'win' })}
  ${options('menu', 'idleMenu', 'O_SHOWDESC')} ${options('item', 'looseItem', 'O_SELECTABLE')}`);

const FORMS = calls(`free_field(new_field(1, 24, 0, 0, 0, 0)); free_field(dup_field(field, 1, 1));
  free_field(link_field(looseField, 1, 1)); free_form(new_form(looseFields));
  free_fieldtype(new_fieldtype(accepts, NULL));
  free_fieldtype(link_fieldtype(TYPE_ALPHA, TYPE_INTEGER));
  set_fieldtype_choice(fieldType, accepts, accepts); (post_form(idleForm), unpost_form(idleForm));
  form_driver(form, i & 1 ? REQ_PREV_FIELD : REQ_NEXT_FIELD);
  (form_driver(form, 97), form_driver(form, REQ_DEL_PREV));
  (form_driver_w(form, OK, 233), form_driver_w(form, KEY_CODE_YES, REQ_DEL_PREV));
  (unfocus_current_field(idleForm), set_current_field(idleForm, idleField));
  pos_form_cursor(form); data_ahead(form); data_behind(form); field_count(form); field_index(field);
  scale_form(form, @&a, @&b); form_request_name(REQ_NEXT_FIELD); form_request_by_name("NEXT_FIELD");
  field_info(field, @&a, @&a, @&a, @&a, @&a, @&b); dynamic_field_info(field, @&a, @&a, @&b);
  set_field_buffer(field, 0, "some text"); field_buffer(field, 0); move_field(looseField, 1, 1);
  set_max_field(looseField, 0); set_field_type(looseField, TYPE_ALPHA, 1); field_type(looseField);
  field_arg(looseField);
  ${properties('form', { current_field: 'field', form_page: '0' })}
  ${properties('field', { field_fore: 'A_BOLD', field_back: 'A_DIM', field_pad: '32' })}
  ${properties('field', { field_just: 'JUSTIFY_LEFT', field_status: 'FALSE' })}
  ${properties('looseField', { new_page: 'FALSE', field_userptr: 'win' })}
  ${properties('idleForm', { form_fields: 'idleFields', form_userptr: 'win' })}
  ${properties('idleForm', { form_win: 'win', form_sub: 'win' })}
  ${properties('idleForm', { form_init: 'NULL', form_term: 'NULL' })}
  ${properties('idleForm', { field_init: 'NULL', field_term: 'NULL' })}
  ${options('form', 'idleForm', 'O_NL_OVERLOAD')} ${options('field', 'looseField', 'O_ACTIVE')}`);

// Python has neither menus nor forms.
export const WIDGET_CALLS = [
  ...PANELS,
  ...[...MENUS, ...FORMS].map((each) => ({ ...each, py: null })),
];
