// What an app under test sees must not depend on where the test runs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal, spawnTerminal } from 'ncursesw/testing';

function setOuter(t, variables) {
  const before = { ...process.env };
  for (const name of Object.keys(before)) if (/^(LANG|LC_)/.test(name)) delete process.env[name];
  Object.assign(process.env, variables);
  t.after(() => {
    for (const name of Object.keys(variables)) delete process.env[name];
    Object.assign(process.env, before);
  });
}

async function outputOf(script, env?) {
  using terminal = await spawnTerminal('sh', ['-c', script], { env });
  await terminal.exited;
  return terminal.text().trim();
}

test('a program does not inherit the signs of CI, unless env sets them', async (t) => {
  setOuter(t, { CI: 'true', CI_JOB_ID: '1', GITHUB_ACTIONS: 'true', CITY: 'Oslo' });
  const script = 'echo "$CI,$CI_JOB_ID,$GITHUB_ACTIONS,$CITY"';
  assert.equal(await outputOf(script), ',,,Oslo');
  assert.equal(await outputOf(script, { CI: '1' }), '1,,,Oslo');
});

for (const outer of [
  {},
  { LANG: '' },
  { LANG: 'xx_XX.UTF-8' },
  { LANG: 'C.UTF-8', LC_ALL: 'POSIX' },
  { LANG: 'C.UTF-8', LC_TIME: 'xx_XX' },
  { LC_CTYPE: 'UTF-8', LC_ALL: '' },
]) {
  test(`a program gets a UTF-8 locale in place of ${JSON.stringify(outer)}`, async (t) => {
    setOuter(t, outer);
    assert.equal(await outputOf('printf Bänana | wc -m'), '6');
  });
}

test('a locale that env sets is kept', async () => {
  assert.equal(await outputOf('echo $LC_ALL', { LC_ALL: 'C' }), 'C');
});

test('with env, openTerminal hides the outer terminal until it closes', (t) => {
  setOuter(t, { COLORTERM: 'truecolor', TMUX: 'outer', KEPT: '1', REMOVED: '1' });
  const outer = { ...process.env };
  c.useModernTerminal();
  const colorsWith = (options) => {
    const terminal = openTerminal(options);
    const seen = c.withScreen(() => [c.COLORS > 256, process.env.KEPT, process.env.REMOVED]);
    terminal.close();
    return seen;
  };
  assert.deepEqual(colorsWith({}), [true, '1', '1']);
  assert.deepEqual(colorsWith({ env: {} }), [false, '1', '1']);
  const env = { COLORTERM: '24bit', REMOVED: undefined, ADDED: '1' };
  assert.deepEqual(colorsWith({ env }), [true, '1', undefined]);
  assert.throws(() => openTerminal({ env: { 'A=': '' } }), RangeError);
  assert.throws(() => openTerminal({ env: null }), TypeError);
  assert.deepEqual({ ...process.env }, outer);
});
