import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startServer } from '../../examples/chat/server.ts';
import { exitCode, spawnExample } from '../support/spawn.ts';

async function join(t, { env = {}, ...options } = {}) {
  const server = await startServer('QZQZ');
  const terminal = await spawnExample(t, 'chat', [`${server.port}`], {
    rows: 8,
    cols: 48,
    env: { USER: 'me', ...env },
    ...options,
  });
  await terminal.waitFor('Password: ');
  await terminal.press(...'ZZ');
  await terminal.waitFor('Password: **');
  await terminal.press('enter');
  await terminal.waitFor('Wrong.');
  await terminal.press(...'QZQZ', 'enter');
  await terminal.waitFor(/^>$/m);
  const say = (text, channel = 'general') => server.broadcast({ channel, from: 'bot', text });
  return { terminal, say };
}

test('messages wrap and keep their colour while the user types, and the password never shows', async (t) => {
  const { terminal, say } = await join(t);
  await terminal.press(...'hel');
  say('the build has \x1b[32mpassed on every one of the machines\x1b[0m today');
  say('elsewhere', 'builds');
  await terminal.waitFor('#builds*    one of the machines today');
  assert.equal(terminal.cell(1, 12).fg, 2);
  await terminal.waitFor(() => String(terminal.cursor()) === '7,5');
  await terminal.press(...'lo', 'enter');
  await terminal.waitFor('me hello');
  await terminal.press('up');
  await terminal.waitFor('> hello');
  await terminal.press('ctrl+u', ...'/j', 'tab', 'b', 'tab', 'enter');
  await terminal.waitFor('bot elsewhere');
  assert.equal(terminal.title(), '#builds');
  await terminal.press(...'/q', 'tab', 'enter');
  assert.deepEqual(
    [await terminal.exited, terminal.modes(), terminal.title()],
    [exitCode(0), [], null],
  );
  assert.doesNotMatch(terminal.output(), /ZZ|QZ/);
});

test('PgUp and the wheel scroll back, and a new message leaves the place', async (t) => {
  const { terminal, say } = await join(t);
  for (let n = 1; n <= 30; n++) say(`line ${n}.`);
  await terminal.waitFor('line 30.');
  await terminal.press('x', 'pageup');
  await terminal.waitFor('#general    bot line 18.');
  await terminal.click(2, 20, { button: 4 });
  await terminal.waitFor('#general    bot line 15.');
  say('line 31.');
  say('', 'random');
  await terminal.waitFor('#random*    bot line 17.');
  await terminal.press('pagedown', 'pagedown');
  await terminal.waitFor('line 31.\n> x');
});

test('the layout is the same after shrinking to 3 rows and back', async (t) => {
  const { terminal, say } = await join(t);
  say('a message that is long enough to need a second row, at least');
  await terminal.press(...'draft');
  await terminal.waitFor(/at least[^]*> draft/);
  await terminal.settled();
  const before = [terminal.snapshot(), terminal.cursor()];
  terminal.resize(3, 20);
  await terminal.waitFor(/^#genea second row,\n#builat least\n> draft$/);
  terminal.resize(8, 48);
  await terminal.waitFor(() => terminal.snapshot() === before[0]);
  await terminal.settled();
  assert.deepEqual(terminal.cursor(), before[1]);
});

for (const [options, background] of [
  [{ theme: 'dark', env: { COLORTERM: 'truecolor' } }, 0x1e1e2e],
  [{ theme: 'light', env: { COLORTERM: 'truecolor' } }, 0xffffff],
  [{ term: 'linux' }, 0],
]) {
  test(`the theme follows the terminal: ${options.theme ?? options.term}`, async (t) => {
    const { terminal } = await join(t, options);
    assert.equal(terminal.cell(3, 30).bg, background);
    await terminal.press(...(options.theme === 'light' ? '/dark' : '/light'), 'enter');
    await terminal.waitFor(() => terminal.cell(3, 30).bg !== background);
  });
}
