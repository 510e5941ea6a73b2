import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile } from '../support/compile.ts';
import { start } from '../support/pty.ts';

const [UP, DOWN, RIGHT, LEFT, F1] = [...'ABCDP'].map((letter) => `\x1bO${letter}`);
const PROGRAMS = [
  ['snake', `${RIGHT.repeat(12)}${LEFT}${DOWN}${LEFT}${UP}${DOWN}q`, /score 00|o@|oo/],
  [
    'log',
    `first\rsecx\x7fond\rwrong\x15thirdd${LEFT}\r${'x'.repeat(45)}\rquit\r`,
    /6\.38% 世界 third/,
  ],
  ['viewer', `${DOWN}${DOWN}${F1}\x1b[6~${RIGHT}${RIGHT}${DOWN}q`, /0x1f4/],
];

for (const [name, keys, landmark] of PROGRAMS) {
  for (const term of ['xterm-256color', 'vt100']) {
    test(`${name} sends the same bytes from C and from TypeScript on ${term}`, async (t) => {
      const path = `${import.meta.dirname}/${name}`;
      const commands = [
        [compile(readFileSync(`${path}.c`, 'utf8'))],
        [process.execPath, '--import', 'tsx', `${path}.ts`],
      ];
      const [fromC, fromTypeScript] = await Promise.all(
        commands.map(async (command) => {
          const pty = start(t, command, { term });
          await pty.shows('ready');
          pty.send(keys);
          assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
          return pty.output.toString();
        }),
      );
      assert.equal(fromTypeScript, fromC);
      assert.match(fromC, landmark);
    });
  }
}
