// Panels, menus and forms against C.
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as form from 'ncursesw/form';
import * as menu from 'ncursesw/menu';
import * as panel from 'ncursesw/panel';
import * as is from './arguments.ts';
import { ALL_CALLS } from './calls.ts';
import { call, maker, Oracle, type Step, TERMS } from './oracle.ts';

const library = { ...c, ...panel, ...menu, ...form };
const of = (name, args = [], options = {}) => call(name, args, options, library);
const made = (name, args, options = {}) => maker(name, args, options, library);
const each = (names, args) => names.split(' ').map((name) => of(name, args));
const range = (first, count) => Array.from({ length: count }, (_, k) => first + k);

/** Slots: windows 1 to 3, the menu or form in 4, and panels, items or fields from 5. */
const [CONTAINER, FIRST] = [4, 5];
const container = is.slot(CONTAINER);
const entries = (count) => is.slot(...range(FIRST, count));
const word = is.textOf([...'ab1 .'], 12);
const asSlot = (name, args) =>
  of(name, args, {
    c: 'void* found = $f($*); for (a = SLOTS - 1; a >= 0 && (!found || slots[a] != found);) a--; OUT(a)',
    js: (values, { slots }) => slots.indexOf(library[name](...values)),
  });
const fromSlots = (name) =>
  made(name, [], {
    c: `${name}((void*)(slots + ${FIRST}))`,
    js: (_, { slots }) => library[name](slots.slice(FIRST)),
  });
const typed = (type, args, spelled = '') =>
  of(`set_${type}`, [entries(5)], {
    c: `OUT(set_field_type($0, ${type}${spelled}))`,
    js: ([field]) => form.set_field_type(field, form[type], ...args),
  });

const PANELS = [
  ...each('hide_panel show_panel top_panel bottom_panel', [entries(3)]),
  of('panel_hidden', [entries(3)], { c: 'out_bool($f($0))' }),
  of('move_panel', [entries(3), is.row, is.col]),
  of('replace_panel', [entries(3), is.windowIn(1, 2, 3)]),
  ...['panel_above', 'panel_below', 'panel_window'].map((name) => asSlot(name, [entries(3)])),
  of('update_panels', [], {
    c: 'update_panels(); OUT(doupdate())',
    js: () => (panel.update_panels(), c.doupdate()),
  }),
];

const menuKey = is.oneOf(...range(menu.MIN_MENU_COMMAND, 18), ...Buffer.from('abcB\x01'));
const MENUS = [
  ...Array(12).fill(of('menu_driver', [container, menuKey])),
  ...each(
    'post_menu post_menu unpost_menu top_row item_count pos_menu_cursor menu_pattern menu_opts menu_fore menu_pad menu_mark',
    [container],
  ),
  ...each('set_menu_fore set_menu_back set_menu_grey', [container, is.mask]),
  ...each('menu_opts_on menu_opts_off', [
    container,
    is.oneOf(
      menu.O_ONEVALUE,
      menu.O_SHOWDESC,
      menu.O_IGNORECASE,
      menu.O_SHOWMATCH,
      menu.O_NONCYCLIC,
    ),
  ]),
  ...each('item_opts_on item_opts_off set_item_opts', [entries(9), is.between(0, 1)]),
  ...each('item_value item_visible item_index item_opts item_name', [entries(9)]),
  of('set_item_value', [entries(9), is.flag]),
  of('set_menu_format', [container, is.between(0, 4), is.between(0, 3)]),
  of('set_menu_spacing', [container, is.between(0, 3), is.between(0, 2), is.between(0, 3)]),
  of('set_menu_mark', [container, is.textOf([...'>é'], 2)]),
  of('set_menu_pad', [container, is.oneOf(32, 46, 1)]),
  of('set_menu_pattern', [container, is.textOf([...'abc'], 2)]),
  of('set_top_row', [container, is.between(-1, 6)]),
  of('set_current_item', [container, entries(9)]),
  asSlot('current_item', [container]),
];

const FIELD_OPTIONS = [
  form.O_PUBLIC,
  form.O_EDIT,
  form.O_WRAP,
  form.O_BLANK,
  form.O_AUTOSKIP,
  form.O_NULLOK,
  form.O_PASSOK,
];
const FORMS = [
  ...Array(10).fill(of('form_driver', [container, is.oneOf(...range(form.MIN_FORM_COMMAND, 58))])),
  of('type', [container, is.textOf([...'ab1 é'], 6)], {
    c: 'for (a = b = 0; b == E_OK && WIDE(1)[a]; a++) b = form_driver_w($0, OK, WIDE(1)[a]); OUT(b)',
    js: ([target, text]) => (text === '' ? form.E_OK : form.form_driver(target, text)),
  }),
  ...each('form_page field_count data_ahead data_behind pos_form_cursor form_opts', [container]),
  ...each('field_status field_index field_opts field_just new_page', [entries(5)]),
  ...each('field_opts_on field_opts_off', [entries(5), is.oneOf(...FIELD_OPTIONS)]),
  ...each('form_opts_on form_opts_off', [container, is.between(1, 2)]),
  ...each('set_field_fore set_field_back', [entries(5), is.mask]),
  of('set_field_just', [entries(5), is.between(0, 4)]),
  of('set_field_pad', [entries(5), is.oneOf(32, 95, 1)]),
  of('set_field_buffer', [entries(5), is.between(0, 1), word]),
  of('field_buffer', [entries(5), is.between(0, 1)]),
  of('set_form_page', [container, is.between(0, 2)]),
  of('set_current_field', [container, entries(5)]),
  asSlot('current_field', [container]),
  typed('TYPE_ALPHA', [2], ', 2'),
  typed('TYPE_ALNUM', [0], ', 0'),
  typed('TYPE_INTEGER', [3, 0, 50], ', 3, 0L, 50L'),
  typed('TYPE_NUMERIC', [1, 0, 0], ', 1, 0.0, 0.0'),
  typed('TYPE_REGEXP', ['^a+ *$'], ', "^a+ *$"'),
  typed(
    'TYPE_ENUM',
    [['abba', 'able', 'baa'], false, true],
    ', (char*[]){"abba", "able", "baa", 0}, 0, 1',
  ),
];

const SETUP = [
  made('new_panel', [is.win]),
  made('new_item', [word, word]),
  made('new_field', Array(6).fill(is.count)),
  fromSlots('new_menu'),
  fromSlots('new_form'),
  ...each('set_menu_sub set_form_sub', [container, is.win]),
  of('post_form', [container]),
  of('set_new_page', [container, is.flag]),
];
const oracle = new Oracle([...ALL_CALLS, ...new Set([...SETUP, ...PANELS, ...MENUS, ...FORMS])]);
const named = (calls, ...names) => calls.filter(({ name }) => names.includes(name));
const OPENING: Step[] = [
  ['open'],
  ['start_color'],
  ['init_pair', 1, 1, 4],
  ['newwin', 1, 8, 30, 1, 2],
];

function withPanels(steps: Step[]): Step[] {
  const windows = [1, 2, 3].flatMap((slot): Step[] => [
    ['box', slot, 0, 0],
    ['new_panel', FIRST + slot - 1, slot],
  ]);
  return [
    ...OPENING,
    ['newwin', 2, 5, 12, 4, 9],
    ['newwin', 3, 4, 20, 6, 15],
    ...windows,
    ...steps,
    ['update_panels'],
  ];
}

function withMenu(steps: Step[], variant: number): Step[] {
  const items = ['a', 'ab', 'Bc', 'b', 'café', '世界', 'abc', 'c', 'cab'].map((name, k): Step => [
    'new_item',
    FIRST + k,
    name,
    k % 2 ? '' : `no. ${k}`,
  ]);
  const layout: Step[] = [
    ['menu_opts_off', CONTAINER, variant % 2 ? menu.O_ROWMAJOR : 0],
    ['set_menu_format', CONTAINER, 3, 1 + (variant % 3)],
  ];
  return [
    ...OPENING,
    ...items,
    ['new_menu', CONTAINER],
    ['set_menu_sub', CONTAINER, 1],
    ...layout,
    ['post_menu', CONTAINER],
    ...steps,
    ['wrefresh', 1],
  ];
}

function withForm(steps: Step[]): Step[] {
  const shapes = [
    [1, 6, 0, 1, 0, 1],
    [1, 5, 0, 10, 0, 0],
    [2, 8, 2, 1, 1, 0],
    [2, 7, 0, 1, 0, 0],
    [1, 4, 3, 3, 0, 0],
  ];
  return [
    ...OPENING,
    ...shapes.map((shape, k): Step => ['new_field', FIRST + k, ...shape]),
    ['field_opts_off', FIRST + 1, form.O_STATIC],
    ['set_new_page', FIRST + 3, true],
    ['new_form', CONTAINER],
    ['set_form_sub', CONTAINER, 1],
    ['post_form', CONTAINER],
    ...steps,
    ['wrefresh', 1],
    ['form_driver', CONTAINER, form.REQ_VALIDATION],
    ...shapes.map((_, k): Step => ['field_buffer', FIRST + k, 0]),
  ];
}

const inFirstWindow = (name, ...args) => ({ name, args: [is.windowIn(1), ...args] });
const refreshes = Array(4).fill(inFirstWindow('wrefresh'));

for (const term of TERMS) {
  test(`${term}: random panel stacks`, (t) => {
    oracle.compareRandom(
      t,
      term,
      [...PANELS, ...named(PANELS, 'update_panels'), ...named(ALL_CALLS, 'mvwaddstr', 'wbkgd')],
      withPanels,
    );
  });

  test(`${term}: random menu driving`, (t) => {
    oracle.compareRandom(t, term, [...MENUS, ...refreshes], withMenu);
  });

  test(`${term}: random form driving`, (t) => {
    oracle.compareRandom(
      t,
      term,
      [...FORMS, ...Array(8).fill(...named(FORMS, 'type')), ...refreshes],
      withForm,
    );
  });
}
