import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import { openScreen } from '../support/screen.ts';

const TEXTS = {
  Latin: 'e\u0301sa\u0323\u0302',
  Hebrew: 'ש\u05b8\u05c1לו\u05b9',
  Arabic: 'ب\u0650س\u0652',
  Thai: 'น\u0e49ท\u0e35\u0e48',
  Devanagari: 'न\u094dक\u0941',
  Hangul: '\u1112\u1161\u11ab\u1100\u1173\u11af',
  kana: 'か\u3099は\u309a',
};

function posted(...fields) {
  const form = f.new_form(fields);
  assert.equal(f.post_form(form), f.E_OK);
  /** Types as a person does, with a frame after each key. Gives the last result. */
  const type = (keys) =>
    Array.from(keys, (key) => {
      const result = f.form_driver(form, key);
      c.refresh();
      return result;
    }).at(-1);
  const texts = () => {
    f.form_driver(form, f.REQ_VALIDATION);
    return fields.map((field) => f.field_buffer(field, 0).trimEnd());
  };
  return { form, type, texts };
}

function field(rows, cols, top, optionsOff = 0) {
  const made = f.new_field(rows, cols, top, 0, 0, 0);
  f.field_opts_off(made, optionsOff);
  return made;
}

/** Each has room for a text of `width` columns twice. The last item is what shows between the two. */
const LAYOUTS = {
  'with room to spare': (width) => [[field(1, 3 * width, 0)], ''],
  'to its last cell': (width) => [[field(1, 2 * width, 0, f.O_AUTOSKIP)], ''],
  'that skips to itself': (width) => [[field(1, 2 * width, 0)], ''],
  'that skips to the next': (width) => [[field(1, width, 0), field(1, width, 1)], '\n'],
  'of two rows': (width) => [[field(2, width, 0, f.O_AUTOSKIP)], '\n'],
  'that can grow': (width) => [[field(1, 2 * width + 1, 0, f.O_STATIC)], ''],
};

for (const [name, layOut] of Object.entries(LAYOUTS)) {
  // In C, a combining mark that is typed into a field takes a cell of its own.
  test(`marks typed one at a time join and show in a field ${name}`, (t) => {
    const terminal = openScreen(t);
    for (const [script, text] of Object.entries(TEXTS)) {
      for (const keys of [text + text, Buffer.from(text + text)]) {
        const [fields, between] = layOut(c.textWidth(text));
        const { form, type, texts } = posted(...fields);
        assert.deepEqual(
          [type(keys), terminal.text().trimEnd(), texts().join('')],
          [f.E_OK, text + between + text, text + text],
          script,
        );
        f.unpost_form(form);
      }
    }
  });
}

test('a mark is sent to the terminal with its character, in a field that scrolls', (t) => {
  const terminal = openScreen(t);
  const { type, texts } = posted(field(1, 4, 0, f.O_STATIC));
  type('abcde');
  const before = terminal.output().length;
  type('\u0301');
  assert.ok(terminal.output().slice(before).includes('e\u0301'));
  type('fghi\u0308');
  assert.deepEqual(texts(), ['abcde\u0301fghi\u0308']);
});

test('a mark follows a word that wraps, an insertion, and a validation', (t) => {
  openScreen(t);
  const { type, texts } = posted(field(2, 6, 0), field(1, 2, 3, f.O_AUTOSKIP));
  type('ab cde\u0301f');
  type([f.REQ_BEG_FIELD, f.REQ_NEXT_CHAR, 'o', '\u0308', f.REQ_NEXT_FIELD]);
  type(['x', 'y', f.REQ_VALIDATION, '\u0301']);
  assert.deepEqual(texts(), ['ao\u0308b   cde\u0301f', 'xy\u0301']);
});

test('a mark is refused if no character is before it, or its own was refused', (t) => {
  openScreen(t);
  const { type, texts } = posted(field(2, 5, 0), field(1, 2, 3, f.O_AUTOSKIP));
  assert.deepEqual(
    [
      type('\u0301'),
      type(['a', f.REQ_NEW_LINE, '\u0301']),
      type([f.REQ_NEXT_FIELD, ...'xye\u0301']),
    ],
    Array(3).fill(f.E_REQUEST_DENIED),
  );
  assert.deepEqual(texts(), ['a', 'xy']);
});
