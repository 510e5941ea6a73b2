import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';

for (const call of ['textWidth(1)', 'COLOR_PAIR(300)', 'refresh()', 'rgbPair("red", null)']) {
  test(`an uncaught error from ${call} prints one readable statement`, () => {
    const args = ['--input-type=module', '--eval', `import * as c from 'ncursesw'; c.${call};`];
    const { stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
    const [, line] = stderr.split('\n');
    assert.match(line, /^ *[^;]*(throw|new \w+Error)\b[^;]*;?$/);
    assert.ok(line.length < 140, line);
  });
}
