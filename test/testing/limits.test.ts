// What a wait holds, and what endless output costs.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { setImmediate as nextIteration } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { createHook } from 'node:async_hooks';
import { scratchFolder } from '../support/screen.ts';
import { lineOf, spawn } from '../support/spawn.ts';

const LIMIT = 16 << 20;

test('a pending wait looks seldom, and does not use the thread pool', async (t) => {
  const terminal = await spawn(t, ['cat']);
  // Work for the pool is an async resource, and so is each wake of the kit.
  let [looks, resources] = [0, 0];
  const hook = createHook({ init: (_, type) => type !== 'PROMISE' && resources++ }).enable();
  const never = () => looks++ < 0;
  const waits = Array.from({ length: 20 }, () => terminal.waitFor(never, { timeout: 1000 }));
  await Promise.allSettled(waits);
  hook.disable();
  assert.ok(looks < 20 * 50 && resources < 200, `${looks} looks, ${resources} resources`);
});

test('output is taken while the test waits for something else', async (t) => {
  const terminal = await spawn(t, ['sh', '-c', 'seq 500000; kill -USR2 "$0"', `${process.pid}`]);
  const alive = setInterval(() => undefined, 1000);
  await once(process, 'SIGUSR2');
  clearInterval(alive);
  await terminal.exited;
  assert.equal(lineOf(terminal, 22), '500000');
});

test('output keeps the latest 16 MiB, from a whole character on', async (t) => {
  const terminal = await spawn(t, [
    'sh',
    '-c',
    'yes 世界世界世界世界世界世界 | head -n 500000; printf "the end"',
  ]);
  await terminal.exited;
  const output = terminal.output();
  const all = `${'世界世界世界世界世界世界\r\n'.repeat(500_000)}the end`;
  assert.ok(all.endsWith(output));
  assert.ok([0, 1, 2].includes(LIMIT - Buffer.byteLength(output)));
  const events = terminal.recording().trimEnd().split('\n').slice(1).map(JSON.parse);
  assert.ok(events.map(([, , data]) => data).join('') === output);
});

test('endless output stops neither the event loop, a timeout nor Ctrl-C', async (t) => {
  const terminal = await spawn(t, ['yes', 'a line of some length']);
  const failure = assert.rejects(terminal.waitFor('never', { timeout: 300 }), /300 ms passed/);
  for (let n = 0; n < 10; n++) await nextIteration();
  await failure;
  await terminal.press('ctrl+c');
  assert.equal((await terminal.exited).signal, 'SIGINT');
});

/** Starts a program that prints 900 kB of short lines, and blocks until it has. */
async function withBacklog(t, afterwards) {
  const done = `${scratchFolder(t)}/done`;
  const script = `read go; yes | head -n 300000; echo the end; : > "$0"; ${afterwards}`;
  const terminal = await spawn(t, ['sh', '-c', script, done]);
  terminal.send('\r');
  execFileSync('sh', ['-c', 'until [ -e "$0" ]; do sleep 0.05; done', done]);
  return terminal;
}

for (const [name, wait] of Object.entries({
  waitFor: (terminal) => terminal.waitFor('the end', { timeout: 0 }),
  click: (terminal) => terminal.click('the end', { timeout: 0 }),
  settled: (terminal) => terminal.settled({ quiet: 0, timeout: 0 }),
})) {
  test(`${name} does not draw a backlog past its timeout, and a read draws it all`, async (t) => {
    const terminal = await withBacklog(t, 'read stop');
    await assert.rejects(wait(terminal), /0 ms passed/);
    assert.equal(lineOf(terminal, 22), 'the end');
  });
}

test('the event loop runs while the backlog of an ended program is drawn', async (t) => {
  const terminal = await withBacklog(t, 'exit');
  let [turns, status] = [0, undefined];
  void terminal.exited.then((result) => (status = result));
  // Each slice of drawing lets this timer run once.
  const timer = setInterval(() => turns++, 1);
  t.after(() => clearInterval(timer));
  await terminal.waitFor(() => turns >= 3);
  assert.equal(status, undefined);
  await terminal.exited;
  assert.equal(lineOf(terminal, 22), 'the end');
});

test('a program is held back while the kit draws its backlog', async (t) => {
  const terminal = await withBacklog(t, 'exec yes');
  const sizes = [0, 1, 2, 3].map(() => terminal.output().length);
  const least = Math.min(...sizes.slice(1).map((size, n) => size - sizes[n]));
  assert.ok(least < 1 << 19, `each read drew at least ${least} bytes`);
});

test('a worker can be ended while it waits, and its program ends too', async (t) => {
  const source = `import('ncursesw/testing').then(async ({ spawnTerminal }) => {
    const terminal = await spawnTerminal('sh', ['-c', 'echo $$; exec sleep 600']);
    await terminal.waitFor(/\\d\\n/, { timeout: Infinity });
    require('node:worker_threads').parentPort.postMessage(terminal.text());
    await terminal.exited;
  })`;
  const worker = new Worker(source, { eval: true, execArgv: [] });
  t.after(() => worker.terminate());
  const [pid] = await once(worker, 'message');
  await worker.terminate();
  assert.throws(() => process.kill(Number(pid), 0), { code: 'ESRCH' });
});
