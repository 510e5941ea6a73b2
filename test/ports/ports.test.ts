import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { tigetstr } from 'ncursesw';
import { compile, ROOT } from '../support/compile.ts';
import { setUpTerminal } from '../support/screen.ts';
import { CAPABILITIES, SCRIPTS } from './scripts.ts';
import { exitCode, GIVE_UP_MS, spawnChecked } from '../support/spawn.ts';

const TERMS = ['xterm-256color', 'tmux-256color', 'linux', 'vt100'];
const NAMES = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.c'))
  .map((file) => file.slice(0, -2));
const sourceOf = (file) => join(import.meta.dirname, file);

// Stripped of their types once, since a loader would take most of each run.
const outdir = join(ROOT, '.cache/ports');
buildSync({ entryPoints: NAMES.map((name) => sourceOf(`${name}.ts`)), outdir });

function keysOf(t, term) {
  setUpTerminal(t, term);
  return Object.fromEntries(
    Object.entries(CAPABILITIES).map(([key, name]) => [key, tigetstr(name)]),
  );
}

async function outputOf(t, command, term, steps) {
  const terminal = await spawnChecked(t, command, { term });
  for (const [cue, input] of steps) {
    await terminal.waitFor(cue);
    if (typeof input === 'string') terminal.send(input);
    // The bytes depend on whether the program has begun its next read when the signal comes.
    else
      await terminal
        .settled({ timeout: GIVE_UP_MS })
        .then(() => terminal.resize(input.rows, input.cols));
  }
  assert.deepEqual(await terminal.exited, exitCode(0), terminal.text());
  // Bytes that are not UTF-8 would all be decoded alike, and so escape the comparison.
  assert.doesNotMatch(terminal.output(), /\ufffd/);
  return terminal.output();
}

/** Compares the stretch around the first difference, which is short enough to read. */
function assertSameBytes(actual, expected) {
  let at = 0;
  while (at < expected.length && actual[at] === expected[at]) at++;
  const around = (bytes) => bytes.slice(Math.max(at - 100, 0), at + 100);
  assert.equal(around(actual), around(expected));
}

for (const name of NAMES) {
  for (const term of TERMS) {
    test(`${name} sends the same bytes from C and from TypeScript on ${term}`, async (t) => {
      const { steps, landmarks } = SCRIPTS[name](keysOf(t, term));
      const commands = [
        [compile(readFileSync(sourceOf(`${name}.c`), 'utf8'))],
        [process.execPath, join(outdir, `${name}.js`)],
      ];
      const [fromC, fromTypeScript] = await Promise.all(
        commands.map((command) => outputOf(t, command, term, steps)),
      );
      for (const landmark of landmarks) assert.match(fromC, landmark);
      assertSameBytes(fromTypeScript, fromC);
    });
  }
}
