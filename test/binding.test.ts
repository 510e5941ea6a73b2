// The mistakes that are easy to make when binding a function. Each failure says what to do.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as c from 'ncursesw';
import loadAddon from 'node-gyp-build';
import ts from 'typescript';
import { FUNCTIONS, library } from './misuse/api.ts';
import { pkgConfig, ROOT } from './support/compile.ts';
import { skipWithout } from './support/tools.ts';
import { openScreen, rowOf, rowsOf, sentBy } from './support/screen.ts';

/** The members of a type that a file of lib/ exports. */
function membersOf(types: Record<string, string>) {
  const paths = Object.keys(types).map((file) => join(ROOT, 'lib', file));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return Object.values(types).flatMap((type, index) => {
    const file = checker.getSymbolAtLocation(program.getSourceFile(paths[index]));
    const symbol = checker.tryGetMemberInModuleExports(type, file);
    return checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .map(({ name }) => name);
  });
}

test('the facade declares exactly the functions that the add-on binds', () => {
  const bound = loadAddon(ROOT).functions.match(/\w+(?=:)/g);
  const declared = membersOf({
    'native/addon.ts': 'NativeFunctions',
    'fast-paths/index.ts': 'FastPathFunctions',
  });
  for (const name of declared)
    assert.ok(bound.includes(name), `Add Bind<…>("${name}") to a list of bindings in src-native`);
  for (const [index, name] of bound.entries()) {
    assert.ok(declared.includes(name), `Declare ${name} in lib/native/addon.ts`);
    assert.equal(bound.indexOf(name), index, `${name} is bound twice. Rename one of the two`);
  }
});

const NODE_HEADERS = join(process.execPath, '../../include/node');
const skip = skipWithout('c++') || skipWithout("Node's include folder", existsSync(NODE_HEADERS));

test('a signature that cannot cross does not compile', { skip }, () => {
  const folders = ['src-native', 'node_modules/node-addon-api', NODE_HEADERS];
  const flags = [...folders.map((path) => `-I${path}`), ...pkgConfig('--cflags', 'ncursesw')];
  const { stderr } = spawnSync(
    'c++',
    ['-std=c++17', '-DNAPI_CPP_EXCEPTIONS', '-fsyntax-only', ...flags, '-x', 'c++', '-'],
    {
      cwd: ROOT,
      encoding: 'utf8',
      input: `#include "bridge/bind.h"
          int Narrow(std::string text) { return 0; }
          const Bindings bindings = {Bind<mvwaddstr>("a"), Bind<wgetscrreg>("b"), Bind<Narrow>("c")};`,
    },
  );
  assert.match(stderr, /error: .*A C string has no encoding/);
  assert.match(stderr, /error: .*This pointer is not a handle/);
  assert.match(stderr, /error: .*This type has no conversion/);
});

test('test/api.snapshot lists every export', () => {
  const listed = new Set(readFileSync(join(ROOT, 'test/api.snapshot'), 'utf8').match(/\w+/g));
  const missing = Object.keys(library).filter((name) => !listed.has(name));
  assert.deepEqual(missing, [], `Run npm run docs, to add ${missing.join(', ')}`);
});

// The tests below find the functions that draw by trying every function of a window, so they cover
// a new one as soon as `npm run docs` has added it to test/api.snapshot.
const WINDOW_FUNCTIONS = FUNCTIONS.filter(
  ({ name, parameters }) =>
    /^[a-z_]+$/.test(name) &&
    parameters[0]?.handle === 'WINDOW' &&
    // A sample number could be any open file of this process.
    !parameters.some((parameter) => parameter.name === 'fd'),
);

function sampleFor({ name, type }, win, text) {
  if (name === 'y' || name === 'x') return c.getyx(win)[name === 'y' ? 0 : 1];
  const samples = [
    [/^Characters$/, () => ['x']],
    [/cchar_t\[\]/, () => [c.setcchar('x', 0, 0)]],
    [/cchar_t|LineCell/, () => c.setcchar('x', 0, 0)],
    [/Character/, () => 'x'],
    [/^string/, () => text],
  ];
  return samples.find(([pattern]) => pattern.test(type))?.[1]() ?? 9;
}

/** Calls each function on a window from `prepare`, and `check` after each that changes a cell. */
function eachDrawing(terminal, text, prepare, check) {
  for (const { name, parameters } of WINDOW_FUNCTIONS) {
    const win = prepare();
    c.nodelay(win, true);
    const rest = parameters.slice(1).filter(({ optional, rest }) => !optional && !rest);
    const args = rest.map((parameter) => sampleFor(parameter, win, text));
    const cells = () => {
      using copy = c.dupwin(win);
      return rowsOf(copy).join('\n');
    };
    const before = cells();
    let sent, after;
    try {
      sent = sentBy(terminal, () => library[name](win, ...args));
      after = cells();
    } catch {
      // It takes other arguments than these, or has deleted the window.
      continue;
    }
    if (after !== before) check({ name, win, sent, args, after });
  }
}

/** These fill cells without moving the cursor, so a later mark does not belong to them. */
const STORES_CELLS = /ins|chn?str|line|border|bkg/;

test('a combining mark joins the character that any function drew in the last cell', (t) => {
  const terminal = openScreen(t);
  const checked = [];
  const prepare = () => {
    const win = c.newwin(1, 4, 0, 0);
    c.waddstr(win, 'abc');
    return win;
  };
  eachDrawing(terminal, 'x', prepare, ({ name, win, after }) => {
    if (after !== 'abcx' || STORES_CELLS.test(name)) return;
    checked.push(name);
    c.waddstr(win, '\u0301');
    const advice = `${name} must draw through AddText, AddChar or AddCell (src-native/curses/add.h)`;
    assert.equal(rowOf(win, 0), 'abcx\u0301', advice);
  });
  assert.ok(checked.includes('mvwaddnstr') && checked.includes('wechochar'));
});

test('the refresh that immedok makes after any function is a guarded one', (t) => {
  c.useModernTerminal({ sync: true });
  const terminal = openScreen(t);
  const checked = [];
  const prepare = () => {
    const win = c.newwin(3, 8, 0, 0);
    c.waddstr(win, 'abcdefgh'.repeat(3));
    c.wmove(win, 1, 2);
    c.wrefresh(win);
    c.scrollok(win, true);
    c.immedok(win, true);
    return win;
  };
  eachDrawing(terminal, 'x', prepare, ({ name, sent }) => {
    if (sent === '') return;
    checked.push(name);
    // Only a guarded refresh is synchronized, and only it is safe in a window that is off the screen.
    const advice = `Call ncurses for ${name} through Draws<…> (src-native/guards/immedok.h)`;
    assert.equal(sent.replace(/\x1b\[\?2026h.*?\x1b\[\?2026l/gs, ''), '', advice);
  });
  assert.ok(checked.includes('wdelch') && checked.includes('waddstr'));
});

test('every function that draws a string keeps its text, and applies the emoji option', (t) => {
  c.useModernTerminal({ emoji: true });
  const terminal = openScreen(t);
  const [text, checked] = ['é👍🏽', []];
  const prepare = () => c.newwin(1, 20, 0, 0);
  eachDrawing(terminal, text, prepare, ({ name, args, after }) => {
    if (!args.includes(text)) return;
    checked.push(name);
    assert.match(
      after,
      /é👍/,
      `The native function of ${name} must take its text as a std::wstring`,
    );
    assert.doesNotMatch(
      after,
      /🏽/,
      `${name} must pass its text through textToDraw (lib/text/draw.ts)`,
    );
  });
  assert.ok(checked.includes('mvwaddstr') && checked.includes('winsstr'));
});
