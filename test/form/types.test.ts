import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as f from 'ncursesw/form';
import { cursesError, openScreen } from '../support/screen.ts';

function fieldOf(t, type, ...args) {
  openScreen(t);
  const field = f.new_field(1, 79, 0, 0, 0, 0);
  assert.equal(f.set_field_type(field, type, ...args), f.E_OK);
  const form = f.new_form([field]);
  f.post_form(form);
  const drive = (key) => f.form_driver(form, key);
  const text = () => f.field_buffer(field, 0).trimEnd();
  /** The text that typing leaves, or null if it is invalid. */
  const enter = (typed) => (
    drive(f.REQ_CLR_FIELD),
    drive(typed),
    drive(f.REQ_VALIDATION) === f.E_OK ? text() : null
  );
  return { field, form, drive, text, enter };
}

for (const [name, type, args, cases] of [
  ['TYPE_ALPHA', f.TYPE_ALPHA, [2], { é世: 'é世', a1: null }],
  ['TYPE_ALNUM', f.TYPE_ALNUM, [0], { a1: 'a1', 'a-': null }],
  [
    'TYPE_INTEGER',
    f.TYPE_INTEGER,
    [3, -5, 2 ** 40],
    { 7: '007', 5000000000: '5000000000', '-6': null, x: null },
  ],
  ['TYPE_NUMERIC', f.TYPE_NUMERIC, [2, 0, 0], { '1.5': '1.50', ['9'.repeat(70)]: null }],
  ['TYPE_IPV4', f.TYPE_IPV4, [], { '192.0.2.1': '192.0.2.1', '1.2.3.256': null }],
  ['TYPE_REGEXP, POSIX', f.TYPE_REGEXP, ['^[[:digit:]]{2} *$'], { 12: '12', 123: null }],
  [
    'TYPE_REGEXP, RegExp',
    f.TYPE_REGEXP,
    [/^\p{Script=Han}+$/gu],
    { 世界: '世界', 漢: '漢', a: null },
  ],
  [
    'TYPE_ENUM',
    f.TYPE_ENUM,
    [['red', 'rose', '世界'], false, true],
    { RE: 'red', r: null, 世: '世界' },
  ],
  [
    'a linked type',
    f.link_fieldtype(f.TYPE_INTEGER, f.TYPE_ENUM),
    [2, 1, 9, ['none'], false, false],
    { 3: '03', n: 'none', 10: null },
  ],
]) {
  test(name, (t) => {
    const { enter } = fieldOf(t, type, ...args);
    for (const [typed, kept] of Object.entries(cases)) assert.equal(enter(typed), kept, typed);
  });
}

test('choices step through an enum, also inside a linked type', (t) => {
  const { drive, text } = fieldOf(
    t,
    f.link_fieldtype(f.TYPE_IPV4, f.TYPE_ENUM),
    ['a', 'b', 'c'],
    true,
    false,
  );
  assert.deepEqual(
    [f.REQ_NEXT_CHOICE, f.REQ_NEXT_CHOICE, f.REQ_PREV_CHOICE].map(
      (request) => (drive(request), text()),
    ),
    ['a', 'b', 'a'],
  );
});

// In C, the character check of a custom field type is never called for typed characters.
test('a custom type checks characters and fields, and offers choices', (t) => {
  const number = (field) => Number(f.field_buffer(field, 0));
  const even = f.new_fieldtype(
    (field) => number(field) % 2 === 0,
    (character) => /\d/.test(character),
  );
  const step = (by) => (field) =>
    f.set_field_buffer(field, 0, String(number(field) + by)) === f.E_OK;
  assert.equal(f.set_fieldtype_choice(even, step(2), step(-2)), f.E_OK);
  const { field, drive, text, enter } = fieldOf(t, even);
  assert.deepEqual(
    [enter('3'), text(), enter('12'), drive('x')],
    [null, '3', '12', f.E_UNKNOWN_COMMAND],
  );
  assert.deepEqual([drive(f.REQ_NEXT_CHOICE), text()], [f.E_OK, '14']);
  assert.deepEqual(
    [
      f.free_fieldtype(even),
      f.set_field_type(field, null),
      f.free_fieldtype(even),
      f.free_fieldtype(f.TYPE_ALPHA),
    ],
    [f.E_CONNECTED, f.E_OK, f.E_OK, f.E_CONNECTED],
  );
  assert.throws(() => f.set_field_type(field, even), cursesError('DELETED'));
});

test('a check may throw or misuse its form, and the text is kept', (t) => {
  const { form, drive, text } = fieldOf(
    t,
    f.new_fieldtype((field) => {
      assert.deepEqual(
        [f.unpost_form(form), drive('x'), f.free_field(field)],
        [f.E_BAD_STATE, f.E_BAD_STATE, f.E_CONNECTED],
      );
      throw new Error('from the check');
    }),
  );
  drive('typed');
  assert.throws(() => drive(f.REQ_NEXT_FIELD), /from the check/);
  assert.deepEqual([text(), drive('!')], ['typed', f.E_OK]);
});

test('bad arguments leave the type as it was', (t) => {
  const { field, enter } = fieldOf(t, f.TYPE_ALPHA, 1);
  const mistakes = [
    [f.TYPE_INTEGER, 1],
    [f.TYPE_INTEGER, 200, 0, 0],
    [f.TYPE_ENUM, [], true, true],
    [f.TYPE_ENUM, [1], true, true],
    [f.TYPE_REGEXP, '((a{999}){999}){999}'],
  ];
  for (const mistake of mistakes)
    assert.throws(
      () => f.set_field_type(field, ...mistake),
      /^(Type|Range)Error: set_field_type: /,
    );
  assert.deepEqual(
    [f.set_field_type(field, f.TYPE_REGEXP, '['), enter('a'), enter('1')],
    [f.E_SYSTEM_ERROR, 'a', null],
  );
  assert.throws(() => f.new_fieldtype(null, null), cursesError('CREATE'));
});
