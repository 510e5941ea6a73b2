// Node's permission model, with the flags that the errors ask for. Part of installs.ts.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spawnChecked } from '../support/spawn.ts';
import { installed, nodeOf } from './project.ts';

const APP = `try {
  const c = require('ncursesw');
  c.withScreen(() => c.addstr('drawn') + c.refresh(), { inline: 1, keepFrame: true });
} catch (error) { console.log(error.message); }`;

for (const [major, flag] of [
  ['^20.19', '--experimental-permission'],
  [26, '--permission'],
]) {
  test(`under Node ${major}'s permissions, following the errors leads to a screen`, async (t) => {
    const flags = [flag, '--no-warnings', `--allow-fs-read=${installed}`, '--input-type=commonjs'];
    for (const expected of [/native add-on/, /may not open its terminal/, /^drawn/]) {
      const command = ['sh', '-c', '"$@" </dev/null', 'sh', nodeOf(major), ...flags, '-e', APP];
      const terminal = await spawnChecked(t, command, { cwd: installed, cols: 300 });
      await terminal.exited;
      assert.match(terminal.text(), expected);
      flags.push(...(terminal.text().match(/--allow-[\w=/-]+/g) ?? []));
    }
  });
}
