// The package against the installed headers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import ts from 'typescript';
import { ALL_CALLS } from './oracle/calls.ts';
import { compile, preprocess, ROOT } from './support/compile.ts';

const MODULES = [
  ['ncursesw', ['curses.h', 'term.h']],
  ['ncursesw/panel', ['panel.h']],
  ['ncursesw/menu', ['menu.h', 'eti.h']],
  ['ncursesw/form', ['form.h', 'eti.h']],
];
const CONSTANT =
  /^(?:W?A|COLOR|KEY|W?ACS|REQ|O|E|JUSTIFY)_|^BUTTON(?:\d|_)|^(?:OK|ERR|ALL_MOUSE_EVENTS|REPORT_MOUSE_POSITION|NO_JUSTIFICATION|(?:MIN|MAX)_(?:MENU_|FORM_)?COMMAND)$/;
const includes = (headers) => headers.map((header) => `#include <${header}>\n`).join('');

/** The names in the porting page's table of what is left out, where `*` stands for anything. */
const leftOut = Array.from(
  readFileSync(`${ROOT}/docs/porting.md`, 'utf8')
    .split('## What is left out')[1]
    .split('\n## ')[0]
    .matchAll(/^\|([^|]*)\|/gm),
).flatMap(([, cell]) =>
  Array.from(cell.matchAll(/`(.+?)`/g), ([, name]) => new RegExp(`^${name.replace('*', '.*')}$`)),
);

/** The preprocessed text of these headers themselves, without what they include. */
function textOf(headers) {
  const parts = preprocess(includes(headers)).split(/^# \d+ "(.*)".*$/m);
  return parts
    .filter(
      (_, k) =>
        k % 2 === 0 &&
        k > 0 &&
        headers.includes(parts[k - 1].split('/').at(-1).replace('ncurses', 'curses')),
    )
    .join('');
}

for (const [specifier, headers] of MODULES) {
  const library = await import(specifier);
  const text = textOf(headers);

  test(`${specifier} has every function of ${headers.join(' and ')}`, () => {
    const declared = Array.from(
      text.matchAll(/^ *extern [^(;]*?\b([a-zA-Z]\w*) ?\(/gm),
      ([, name]) => name,
    );
    assert.ok(declared.length > 15);
    const missing = declared.filter(
      (name) =>
        typeof library[name] !== 'function' && !leftOut.some((pattern) => pattern.test(name)),
    );
    assert.deepEqual(missing, []);
  });

  const constants = Array.from(text.matchAll(/^#define (\w+) /gm), ([, name]) => name).filter(
    (name) => CONSTANT.test(name) && !['KEY_EVENT', 'COLOR_PAIRS'].includes(name),
  );
  if (constants.length === 0) continue;

  test(`${specifier} has every constant, with its value`, () => {
    const printed = constants.map(
      (name) => `printf("%d\\n", (int)(${name}${name.startsWith('WACS_') ? '->chars[0]' : ''}));`,
    );
    const program = compile(`${includes(['locale.h', ...headers])}int main(void) {
      setlocale(LC_CTYPE, "C.UTF-8"); newterm("xterm", fopen("/dev/null", "w"), stdin); ${printed.join('\n')} }`);
    const values = execFileSync(program, { encoding: 'utf8' }).split('\n');
    assert.deepEqual(
      constants.map((name) => [name, library[name]?.text?.codePointAt(0) ?? library[name]]),
      constants.map((name, k) => [name, Number(values[k])]),
    );
  });
}

/** The identifiers in code, and the words of its lists of names. Comments and titles do not count. */
function namesIn(source: string) {
  const names = [];
  const visit = (node) => {
    if (ts.isIdentifier(node) || ts.isStringLiteral(node)) names.push(...node.text.split(' '));
    const title = ts.isCallExpression(node) && node.expression.text === 'test' && node.arguments[0];
    ts.forEachChild(node, (child) => (child === title ? undefined : visit(child)));
  };
  visit(ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest));
  return names;
}

test('every function is in the oracle or named by a test', async () => {
  const files = readdirSync(`${ROOT}/test`, { recursive: true }).filter(
    (file) => file.endsWith('.ts') && !file.startsWith('misuse'),
  );
  const words = new Set(
    files.flatMap((file) => namesIn(readFileSync(`${ROOT}/test/${file}`, 'utf8'))),
  );
  for (const [specifier] of MODULES) {
    const library = await import(specifier);
    const functions = Object.keys(library).filter((name) => typeof library[name] === 'function');
    assert.deepEqual(
      functions.filter((name) => !words.has(name) && !ALL_CALLS.some((call) => call.name === name)),
      [],
    );
  }
});

test('the function-like macros have their values', () => {
  assert.deepEqual([c.KEY_F(0), c.KEY_F(12)], [c.KEY_F0, c.KEY_F0 + 12]);
  const macros = [
    c.BUTTON_RELEASE,
    c.BUTTON_PRESS,
    c.BUTTON_CLICK,
    c.BUTTON_DOUBLE_CLICK,
    c.BUTTON_TRIPLE_CLICK,
    c.BUTTON_RESERVED_EVENT,
  ];
  assert.deepEqual(
    macros.map((macro) => macro(-1, 2)),
    [32, 64, 128, 256, 512, 1024],
  );
});
