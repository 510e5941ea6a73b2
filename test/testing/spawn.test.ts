import assert from 'node:assert/strict';
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { spawnTerminal } from 'ncursesw/testing';
import { compileLibrary } from '../support/compile.ts';
import { cursesError, openScreen, scratchFolder } from '../support/screen.ts';
import { exitCode, lineOf, spawn } from '../support/spawn.ts';

const shell = (t, script, options?) => spawn(t, ['sh', '-c', script], options);
const node = (t, source, options?) =>
  spawn(t, [process.execPath, '--input-type=module', '--eval', source], options);
const descriptors = () => readdirSync('/dev/fd').length;

const linux = { skip: process.platform !== 'linux' && 'it needs LD_PRELOAD' };

function isAlive(pid) {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

/** Three processes, one of them in a group of its own and deaf to a hangup. */
const FAMILY = 'trap "" HUP TERM; sleep 600 & a=$!; set -m; sleep 600 & echo pids $$ $a $! .; wait';
const pidsOn = (terminal) => /pids (\d+) (\d+) (\d+) \./.exec(terminal.text())?.slice(1);

test('a program has its terminal, arguments, folder and environment, and its status is real', async (t) => {
  const cwd = realpathSync(scratchFolder(t));
  const script = 'stty size </dev/tty; echo "$TERM $A ${HOME-none} [$0] [$1]"; pwd; exit 7';
  const options = { term: 'vt100', rows: 5, cols: 150, cwd, env: { A: 'é', HOME: undefined } };
  const terminal = await spawn(t, ['sh', '-c', script, 'a b', ''], options);
  assert.deepEqual(await terminal.exited, exitCode(7));
  assert.equal(terminal.text(), `5 150\nvt100 é none [a b] []\n${cwd}\n\n`);
  assert.deepEqual(terminal.cursor(), [3, 0]);
  await assert.rejects(terminal.waitFor('more'), /exited \(code 7\).*\|5 150/s);
  terminal.kill();
  await terminal.press('q');
});

test('Ctrl-C, kill and close each end it by their signal', async (t) => {
  for (const [signal, end] of [
    ['SIGINT', (terminal) => terminal.press('ctrl+c')],
    ['SIGTERM', (terminal) => terminal.kill()],
    ['SIGPIPE', (terminal) => terminal.kill('SIGPIPE')],
    ['SIGHUP', (terminal) => terminal.close()],
  ]) {
    const terminal = await spawn(t, ['sleep', '600']);
    assert.throws(() => terminal.kill('SIGNOTHING'), RangeError);
    await end(terminal);
    assert.deepEqual(await terminal.exited, { code: null, signal });
  }
});

test('close hangs up, also on a stopped program, and keeps the last frame', async (t) => {
  for (const wait of ['sleep 600 & wait', 'kill -STOP $$']) {
    const cwd = scratchFolder(t);
    const trap = String.raw`trap 'printf "\033c"; echo saved > file; exit 3' HUP`;
    const terminal = await shell(t, `${trap}; echo ready; ${wait}`, { cwd });
    await terminal.waitFor('ready');
    terminal.close();
    assert.equal(readFileSync(`${cwd}/file`, 'utf8'), 'saved\n');
    assert.deepEqual([await terminal.exited, lineOf(terminal, 0)], [exitCode(3), 'ready']);
  }
});

test('close kills a program that ignores the hang-up', async (t) => {
  const terminal = await shell(t, 'trap "" HUP; echo ready; exec sleep 600');
  await terminal.waitFor('ready');
  terminal.close();
  assert.deepEqual(await terminal.exited, { code: null, signal: 'SIGKILL' });
});

test('close returns where /dev/fd lists only 0 to 2 and /proc is empty', linux, async (t) => {
  const env = { LD_PRELOAD: compileLibrary('freebsd-listings'), LISTING: scratchFolder(t) };
  for (const name of '012') writeFileSync(`${env.LISTING}/${name}`, '');
  const source = `import { spawnTerminal } from 'ncursesw/testing';
    const terminal = await spawnTerminal('sleep', ['600']);
    terminal.close();
    console.log((await terminal.exited).signal);`;
  await (await node(t, source, { env })).waitFor('SIGHUP');
});

test('a resize is signalled', async (t) => {
  const terminal = await shell(t, 'trap "stty size" WINCH; echo ready; while :; do read a; done');
  await terminal.waitFor('ready');
  terminal.resize(7, 33);
  await terminal.press('enter');
  await terminal.waitFor('7 33');
  assert.equal(terminal.text().split('\n').length, 7);
});

test('an interactive shell has job control', async (t) => {
  const terminal = await spawn(t, ['sh', '-i'], { env: { PS1: 'prompt>', ENV: undefined } });
  await terminal.waitFor('prompt>');
  await terminal.paste(`sh -c 'echo $((6 * 7)); exec sleep 600'\n`);
  await terminal.waitFor('42');
  await terminal.press('ctrl+z');
  await terminal.waitFor(/Stopped/);
});

test('a Node app gets each key by itself, under mock timers too', async (t) => {
  t.mock.timers.enable();
  const terminal = await node(
    t,
    `import { emitKeypressEvents } from 'node:readline';
    emitKeypressEvents(process.stdin.setRawMode(true));
    process.stdin.on('keypress', (_, key) => console.log(key.name, JSON.stringify(key.sequence)));
    console.log('ready');`,
  );
  await terminal.waitFor('ready');
  await terminal.press('up', 'escape', 'q');
  await terminal.waitFor(/^q/m);
  assert.equal(terminal.text().trim(), 'ready\nup "\\u001b[A"\nescape "\\u001b"\nq "q"');
});

test('the terminal answers a query, and keeps all of a flood', async (t) => {
  const query = String.raw`stty raw -echo; printf 'ab\033[6n'; head -c 6 | tr '\033' E; stty sane`;
  const terminal = await shell(t, `${query}; seq 50000`);
  await terminal.exited;
  assert.match(terminal.output(), /E\[1;3R1\r\n/);
  assert.equal(lineOf(terminal, 22), '50000');
});

test('several run at once, beside a screen of this process', async (t) => {
  const own = openScreen(t);
  const { cur_term } = c;
  const all = await Promise.all(
    [0, 1, 2, 3].map((n) => shell(t, `read a; echo got $a; exit ${n}`, { term: 'vt100' })),
  );
  for (const [n, terminal] of all.entries()) await terminal.press(String(n), 'enter');
  for (const [n, terminal] of all.entries())
    assert.deepEqual([await terminal.exited, lineOf(terminal, 1)], [exitCode(n), `got ${n}`]);
  await own.press('up');
  assert.deepEqual([c.getch(), c.LINES, c.cur_term === cur_term], [c.KEY_UP, 24, true]);
  assert.doesNotMatch(own.output(), /\?1049l/);
});

test('no process or descriptor outlives close, or the program', async (t) => {
  for (const end of [(terminal) => terminal.close(), (terminal) => terminal.kill('SIGKILL')]) {
    const before = descriptors();
    const terminal = await shell(t, FAMILY);
    await terminal.waitFor(() => pidsOn(terminal));
    assert.deepEqual(pidsOn(terminal).map(isAlive), [true, true, true]);
    end(terminal);
    await terminal.exited;
    assert.deepEqual([pidsOn(terminal).filter(isAlive), descriptors()], [[], before]);
  }
});

for (const [how, ending] of [
  ['forgets to close', ''],
  ['exits', 'process.exit()'],
  ['is killed', "process.kill(process.pid, 'SIGKILL')"],
]) {
  test(`nothing is left when the test process ${how}`, async (t) => {
    const tester = await node(
      t,
      `import { spawnTerminal } from 'ncursesw/testing';
      const terminal = await spawnTerminal('sh', ['-c', ${JSON.stringify(FAMILY)}]);
      await terminal.waitFor(' .', { timeout: Infinity });
      console.log(terminal.text().trim());
      ${ending}`,
    );
    await tester.exited;
    const watcher = await spawn(t, ['cat']);
    await watcher.waitFor(() => !pidsOn(tester).some(isAlive));
  });
}

test('what cannot be started is a clear error', async (t) => {
  const cwd = scratchFolder(t);
  writeFileSync(`${cwd}/plain`, '');
  const before = descriptors();
  for (const [args, expected] of [
    [['no-such-command'], cursesError('CREATE', /"no-such-command".*not found on PATH/)],
    [['ls -l'], cursesError('CREATE', /as an array/)],
    [['./plain', [], { cwd }], cursesError('CREATE', /permission denied/)],
    [['sh', [], { cwd: `${cwd}/none` }], cursesError('CREATE', /options\.cwd.*none/)],
    [['sh', [], { term: 'nothing' }], cursesError('TERMINAL', /"nothing" is not in the terminfo/)],
    [['sh', [], { term: 'vt52' }], cursesError('TERMINAL', /cannot stand for "vt52"/)],
    [['sh', [], { term: 'ansi' }], cursesError('TERMINAL', /cannot stand for "ansi"/)],
    [['sh', [], { term: 'sun' }], cursesError('TERMINAL', /"sun".*clear/)],
    [['sh', ['a\0']], RangeError],
    [['sh', { rows: 1 }], TypeError],
    [['sh', [], { env: { A: 1 } }], TypeError],
    [[], TypeError],
  ])
    await assert.rejects(spawnTerminal(...args), expected);
  assert.equal(descriptors(), before);
});
