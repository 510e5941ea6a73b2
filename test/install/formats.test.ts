import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';

/** What an async function gives in a CommonJS program of its own, with no loader but Node's. */
function resultOf(app) {
  const source = `const __name = (value) => value;
    (${app})(require, (name) => import(name)).then((result) => console.log(JSON.stringify(result)));`;
  const args = ['--input-type=commonjs', '--eval', source];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
}

test('import and require share one screen, and both see its variables change', () => {
  const seen = resultOf(async (require, load) => {
    const both = [require('ncursesw'), await load('ncursesw')];
    const terminal = require('ncursesw/testing').openTerminal({ rows: 2, cols: 9 });
    const { new_panel, panel_window } = await load('ncursesw/panel');
    return [both, both.toReversed()].map(([opener, other]) => [
      opener.withScreen(() => {
        other.waddstr(panel_window(new_panel(opener.stdscr)), `${other.LINES} ${other.COLS}`);
        opener.wrefresh(other.stdscr);
        return terminal.text();
      }),
      other.stdscr,
    ]);
  });
  assert.deepEqual(seen, Array(2).fill(['2 9\n', null]));
});

test('the CommonJS build has the same names, one state and live variables', () => {
  const { names, lines } = resultOf(async (require, load) => {
    const names = [];
    for (const name of ['index', 'panel', 'menu', 'form', 'testing']) {
      const builds = [require('./dist/library.cjs')[name], await load(`./dist/${name}.js`)];
      names.push(builds.map((build) => Object.keys(build).sort()));
    }
    const c = require('./dist/library.cjs').index;
    require('./dist/library.cjs').testing.openTerminal({ rows: 7 });
    return { names, lines: [c.LINES, c.withScreen(() => c.LINES)] };
  });
  for (const [commonJs, module] of names) assert.deepEqual(commonJs, module);
  assert.deepEqual(lines, [0, 7]);
});

test("a second copy of the package cannot open a screen beside the first's", () => {
  const { codes, text } = resultOf(async (require) => {
    const c = require('ncursesw');
    const terminal = require('ncursesw/testing').openTerminal({ rows: 1 });
    c.initscr();
    const codes = [
      () => require('./dist/library.cjs').index.newterm('xterm', 1, 0),
      () => require('./dist/library.cjs').testing.openTerminal(),
    ].map((open) => {
      try {
        return open();
      } catch (error) {
        return error.code;
      }
    });
    c.addstr('intact');
    c.refresh();
    const text = terminal.text();
    terminal.close();
    return { codes, text };
  });
  assert.deepEqual([codes, text], [Array(2).fill('ERR_CURSES_SCREEN_OPEN'), 'intact']);
});

test('the error for a destructured stdscr names the cause and the cure', () => {
  const message = resultOf(async (require) => {
    const { stdscr, box, withScreen } = require('ncursesw');
    require('ncursesw/testing').openTerminal();
    try {
      return withScreen(() => box(stdscr, 0, 0));
    } catch (error) {
      return String(error);
    }
  });
  assert.match(message, /^TypeError: box: win .* got null.*destructuring.*curses\.stdscr/);
});
