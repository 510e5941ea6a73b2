// ROUNDS and SEED make this long, and UNDER names a checker to run it under. See `npm run fuzz`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/compile.ts';

const { SEED = '1', ROUNDS = '40', UNDER = '' } = process.env;

test(`${ROUNDS} rounds of random calls neither crash nor hang`, (t) => {
  // Bundled, so that a checker has no TypeScript loader to wade through.
  const outfile = `${ROOT}/.cache/fuzz.js`;
  buildSync({
    entryPoints: [`${import.meta.dirname}/fuzz.ts`],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['ncursesw'],
  });
  const [command, ...args] = [
    ...UNDER.split(' ').filter(Boolean),
    process.execPath,
    '--expose-gc',
    outfile,
    SEED,
    ROUNDS,
  ];
  const timeout = 120_000 + Number(ROUNDS) * (UNDER ? 20_000 : 1000);
  const { status, signal, stderr } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout,
  });
  const log = stderr.replace(/^(seed \d+\n)+/gm, '$1');
  assert.deepEqual({ status, signal }, { status: 0, signal: null }, log.slice(-6000));
  const [summary, calls] = /(\d+) calls.*/.exec(log);
  assert.ok(Number(calls) > 100 * Number(ROUNDS), summary);
  t.diagnostic(summary);
});
