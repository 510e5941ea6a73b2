import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import { cursesError, openScreen, rowOf } from '../support/screen.ts';

const { E_OK } = f;
const textOf = (field) => f.field_buffer(field, 0).trimEnd();
const line = (y, cols = 10) => f.new_field(1, cols, y, 0, 0, 0);

function posted(...fields) {
  const form = f.new_form(fields);
  assert.equal(f.post_form(form), E_OK);
  return { form, drive: (...keys) => keys.map((key) => f.form_driver(form, key)).at(-1) };
}

test('getters give the very objects that were put in', (t) => {
  openScreen(t);
  const [field, win, value] = [f.new_field(2, 5, 1, 3, 4, 1), c.newwin(9, 20, 0, 0), {}];
  f.move_field(field, 2, 4);
  const form = f.new_form(null);
  f.set_form_fields(form, [field]);
  f.set_form_win(form, win);
  assert.equal(f.form_sub(form), c.stdscr);
  f.set_form_sub(form, null);
  f.set_form_userptr(form, value);
  f.set_field_userptr(field, form);
  f.post_form(form);
  const pairs = [
    [f.current_field(form), field],
    [f.form_fields(form)[0], field],
    [f.form_win(form), win],
    [f.form_sub(form), c.stdscr],
    [f.form_userptr(form), value],
    [f.field_userptr(field), form],
  ];
  for (const [actual, expected] of pairs) assert.equal(actual, expected);
  assert.deepEqual(
    [f.field_info(field), f.scale_form(form)],
    [{ rows: 2, cols: 5, frow: 2, fcol: 4, nrow: 4, nbuf: 1 }, [4, 9]],
  );
  assert.deepEqual(
    [f.form_request_name(f.REQ_DEL_CHAR), f.form_request_by_name('DEL_CHAR')],
    ['DEL_CHAR', f.REQ_DEL_CHAR],
  );
});

test('settings read back', (t) => {
  openScreen(t);
  const [field, form] = [line(0), f.new_form(null)];
  const settings = [
    [f.set_field_fore, f.field_fore, field, c.A_ITALIC],
    [f.set_field_back, f.field_back, field, c.A_DIM],
    [f.set_field_pad, f.field_pad, field, 95],
    [f.set_field_status, f.field_status, field, true],
    [f.set_field_opts, f.field_opts, field, f.O_EDIT],
    [f.set_form_opts, f.form_opts, form, f.O_BS_OVERLOAD],
  ];
  for (const [set, get, target, value] of settings)
    assert.deepEqual([set(target, value), get(target)], [E_OK, value]);
});

// In C, field_buffer crashes on a duplicated or linked field.
test('a duplicated field has its own text, a linked one shares it, and both keep the type', (t) => {
  openScreen(t);
  const original = line(0, 4);
  f.field_opts_off(original, f.O_STATIC);
  f.set_field_type(original, f.TYPE_INTEGER, 0, 0, 0);
  f.set_field_buffer(original, 0, '123456');
  const [copy, link] = [f.dup_field(original, 1, 0), f.link_field(original, 2, 0)];
  const { form, drive } = posted(link, copy);
  assert.deepEqual(
    [drive('x', f.REQ_VALIDATION), drive(f.REQ_CLR_FIELD, '7654321098', f.REQ_NEXT_FIELD)],
    [f.E_INVALID_FIELD, E_OK],
  );
  assert.deepEqual([original, copy, link].map(textOf), ['7654321098', '123456', '7654321098']);
  assert.deepEqual(
    [
      f.free_field(original),
      textOf(link),
      f.field_type(copy) === f.TYPE_INTEGER,
      f.field_arg(copy),
      f.field_count(form),
    ],
    [E_OK, '7654321098', true, [0, 0, 0], 2],
  );
});

test('what is in use is refused, and everything closes with the screen', (t) => {
  const terminal = openScreen(t);
  const [field, win] = [line(0), c.newwin(2, 20, 0, 0)];
  const form = f.new_form([field]);
  f.set_form_sub(form, win);
  assert.throws(() => f.new_form([field]), cursesError('CREATE'));
  f.post_form(form);
  assert.throws(() => c.delwin(win), cursesError('IN_USE', /FORM/));
  assert.deepEqual(
    [f.free_field(field), f.free_form(form), f.move_field(field, 1, 1)],
    [f.E_CONNECTED, f.E_POSTED, f.E_CONNECTED],
  );
  terminal.close();
  for (const use of [() => f.free_field(field), () => f.form_driver(form, 'a')])
    assert.throws(use, cursesError('DELETED'));
  assert.throws(() => line(0), cursesError('NO_SCREEN'));
});

test('sizes have limits, and so has growth', (t) => {
  openScreen(t);
  assert.throws(() => f.new_field(200, 200, 0, 0, 0, 0), RangeError);
  assert.throws(() => f.new_field(0, 1, 0, 0, 0, 0), cursesError('CREATE'));
  const field = line(0);
  f.field_opts_off(field, f.O_STATIC);
  f.set_max_field(field, 25);
  f.set_field_buffer(field, 0, 'x'.repeat(100));
  assert.deepEqual(f.dynamic_field_info(field), { rows: 1, cols: 25, max: 25 });
  f.set_max_field(field, 0);
  f.set_field_buffer(field, 0, 'x'.repeat(100_000));
  assert.deepEqual(
    [f.dynamic_field_info(field), f.field_buffer(field, 1)],
    [{ rows: 1, cols: 32766, max: 0 }, null],
  );
});

test('what was typed is kept through a refusal, a resize, unfocusing and unposting', (t) => {
  const terminal = openScreen(t);
  const field = line(5);
  const { form, drive } = posted(field);
  drive('kept');
  assert.throws(() => drive({}), TypeError);
  terminal.resize(2, 2);
  assert.equal(drive('x'), f.E_NO_ROOM);
  terminal.resize(24, 80);
  drive('!');
  assert.equal(rowOf(c.stdscr, 5), 'kept!');
  assert.deepEqual(
    [f.unfocus_current_field(form), textOf(field), f.current_field(form)],
    [E_OK, 'kept!', null],
  );
  assert.ok(f.form_driver_w(form, c.OK, 'a') < 0 && f.set_form_page(form, 0) < 0);
  f.set_current_field(form, field);
  drive(f.REQ_END_LINE, '?');
  assert.deepEqual(
    [f.unpost_form(form), textOf(field), f.unfocus_current_field(form)],
    [E_OK, 'kept!?', E_OK],
  );
});

test('Unicode is typed as strings, code points or bytes, and edited by character', (t) => {
  openScreen(t);
  const field = line(0, 12);
  f.field_opts_off(field, f.O_BLANK);
  const { form, drive } = posted(field);
  const steps = [
    [['世界'], '世界'],
    [[...Buffer.from('é😀')], '世界é😀'],
    [[f.REQ_DEL_PREV, 'e\u0301ƙ'], '世界ée\u0301ƙ'],
    [[f.REQ_BEG_LINE, '漢'], '漢世界ée\u0301ƙ'],
    [[f.REQ_NEXT_CHAR, f.REQ_DEL_CHAR, f.REQ_END_LINE, 'z'], '漢世ée\u0301ƙz'],
  ];
  for (const [keys, text] of steps) {
    assert.deepEqual(
      [drive(...keys, f.REQ_VALIDATION), textOf(field), rowOf(c.stdscr, 0)],
      [E_OK, text, text],
    );
  }
  f.form_driver_w(form, c.OK, 0x4e16);
  f.form_driver_w(form, c.KEY_CODE_YES, f.REQ_VALIDATION);
  assert.deepEqual(
    [textOf(field), c.textWidth(f.field_buffer(field, 0))],
    ['漢世ée\u0301ƙz世', 12],
  );
  assert.deepEqual([drive('x界'), drive('\x1b')], [f.E_REQUEST_DENIED, f.E_UNKNOWN_COMMAND]);
});

test('wide text in fields that grow, scroll or have several rows', (t) => {
  openScreen(t);
  const [growing, tall] = [line(0, 5), f.new_field(3, 5, 1, 0, 0, 0)];
  f.field_opts_off(growing, f.O_STATIC);
  const { drive } = posted(growing, tall);
  drive('世界a世界b世界', f.REQ_NEXT_FIELD, '一二三四', f.REQ_NEXT_FIELD);
  // ncurses 6.5 draws the zero-width space that follows each wide character in a buffer.
  const seen = (y) => rowOf(c.stdscr, y).replaceAll('\u200b', '');
  assert.deepEqual(
    [textOf(growing), seen(0), textOf(tall)],
    ['世界a世界b世界', '世界a', '一二 三四'],
  );
  f.set_field_buffer(tall, 0, '世\nb\x1b\n界');
  assert.deepEqual([1, 2, 3].map(seen), ['世', 'b^[', '界']);
});

test('hooks run in order; one may throw or try to free its form', (t) => {
  openScreen(t);
  const form = f.new_form([line(0), line(1)]);
  const log = [];
  for (const [set, get, name] of [
    [f.set_form_init, f.form_init, 'F'],
    [f.set_form_term, f.form_term, 'f'],
    [f.set_field_init, f.field_init, 'I'],
    [f.set_field_term, f.field_term, 'i'],
  ]) {
    const hook = (given) => log.push(name + f.field_index(f.current_field(given)));
    set(form, hook);
    assert.equal(get(form), hook);
  }
  f.post_form(form);
  f.form_driver(form, f.REQ_NEXT_FIELD);
  f.set_form_term(form, () => {
    assert.deepEqual(
      [f.free_form(form), f.unpost_form(form), f.unfocus_current_field(form)],
      [f.E_POSTED, f.E_BAD_STATE, f.E_BAD_STATE],
    );
    throw new Error('from the hook');
  });
  assert.throws(() => f.unpost_form(form), /from the hook/);
  assert.deepEqual([log.join(' '), f.free_form(form)], ['F0 I0 i0 I1 i1', E_OK]);
});

test('moving sideways from a field that cannot be selected ends', (t) => {
  openScreen(t);
  const [first, second] = [line(0), line(1)];
  const form = f.new_form([first, second]);
  f.set_current_field(form, first);
  f.field_opts_off(first, f.O_ACTIVE);
  f.post_form(form);
  assert.deepEqual(
    [f.form_driver(form, f.REQ_LEFT_FIELD), f.field_index(f.current_field(form))],
    [E_OK, 1],
  );
});
