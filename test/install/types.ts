// The package as TypeScript and the package linters see it. Part of installs.ts.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { outputOf, packages, ROOT } from '../../scripts/tools.ts';
import { folderOf, tarball, tsc } from './project.ts';

test('a CommonJS file compiles under node16, and its windows are those of an ES module', () => {
  const cwd = folderOf('node16', {
    'draw.cts': `import { LINES, stdscr, wprintw, type WINDOW } from 'ncursesw';
      import { new_panel, panel_window } from 'ncursesw/panel';
      export function draw(win: WINDOW): WINDOW {
        wprintw(win, '%d', LINES);
        return panel_window(new_panel(stdscr));
      }
      // @ts-expect-error A panel is no window.
      export const wrong = () => draw(new_panel(stdscr));`,
    'app.mts': `import { stdscr, withScreen, wrefresh } from 'ncursesw';
      import { openTerminal } from 'ncursesw/testing';
      import { draw } from './draw.cjs';
      const terminal = openTerminal();
      withScreen(() => wrefresh(draw(stdscr)));
      console.log(terminal.text());`,
  });
  tsc(cwd, '--strict', '--module', 'node16', 'app.mts');
  assert.equal(outputOf([process.execPath, 'app.mjs'], { cwd }), '24');
});

test('tsx runs a CommonJS file', () => {
  const cwd = folderOf('tsx', {
    'app.cts': `const c = require('ncursesw');
      require('ncursesw/testing').openTerminal();
      console.log(String(c.withScreen((): number => c.LINES)));`,
  });
  const tsx = join(ROOT, 'node_modules/tsx/dist/cli.mjs');
  assert.equal(outputOf([process.execPath, tsx, 'app.cts'], { cwd }), '24');
});

test('publint and attw are clean', () => {
  const tools = packages('publint@0.3', '@arethetypeswrong/cli@0.18');
  const check = (script, ...args) =>
    outputOf([process.execPath, join(tools, script), ...args, tarball]);
  assert.match(check('publint/src/cli.js', 'run', '--strict'), /All good/);
  assert.match(check('@arethetypeswrong/cli/dist/index.js'), /No problems found/);
});
