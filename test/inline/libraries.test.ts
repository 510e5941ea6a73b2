// Libraries that redraw their latest lines, in a real tmux, with an inline screen and with none.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { lacksTmux } from '../support/tmux.ts';
import { fill, numbered, startInline } from './support.ts';

/** Each is a list of steps. A step gets the library, and an object that the steps share. */
const LIBRARIES = {
  ora: [
    (ora, kept) => (kept.it = ora.default({ text: 'one', interval: 1e6 }).start()),
    (_, { it }) => ((it.text = `two\nlines, and ${'very '.repeat(9)}long`), it.render()),
    (_, { it }) => ((it.text = 'short'), it.render()),
    (_, { it }) => it.succeed('done').start('gone'),
    (_, { it }) => it.stop(),
  ],
  'cli-progress': [
    (bars, kept) => (kept.it = new bars.SingleBar({ hideCursor: true, barsize: 9 })).start(9, 0),
    (_, { it }) => (it.update(9), it.stop()),
    (bars, kept) => (kept.it = new bars.MultiBar({ format: '{bar} {value}', barsize: 9 })),
    (_, kept) => ((kept.bars = [1, 2, 3].map((n) => kept.it.create(9, n))), kept.it.update()),
    (_, { it, bars }) => (it.log('between\n'), bars[0].update(7), it.update()),
    (_, { it, bars }) => (it.remove(bars[1]), it.stop()),
  ],
  'log-update': [
    ({ default: show }) => show('a\nb\nc'),
    ({ default: show }) => show(`${'世界'.repeat(15)}\n\x1b[32mb\x1b[39m`),
    ({ default: show }) => (show.done(), show('x\ny')),
    ({ default: show }) => show.clear(),
  ],
  nanospinner: [
    (nano, kept) => (kept.it = nano.createSpinner('one', { interval: 1e6 }).start()),
    (_, { it }) => it.update({ text: 'two\nlines' }).render(),
    (_, { it }) => it.success({ text: 'done' }),
  ],
  progress: [
    ({ default: Bar }, kept) => (kept.it = new Bar(':bar', { total: 90, renderThrottle: 0 })),
    (_, { it }) => it.tick(30),
    (_, { it }) => it.interrupt('between'),
    (_, { it }) => it.tick(60),
  ],
};

async function runStep(c, [name, step, hasScreen]) {
  if (!hasScreen) c.endwin();
  const require = process.getBuiltinModule('node:module').createRequire(`${process.cwd()}/`);
  const library = name === 'progress' ? { default: require(name) } : require(name);
  (0, eval)(`const __name = (f) => f; (${step})`)(library, (globalThis.kept ??= {}));
}

describe('with and without the screen', { concurrency: 3, skip: lacksTmux }, () => {
  for (const [name, steps] of Object.entries(LIBRARIES)) {
    for (const before of ['echo above', 'seq 30']) {
      test(`${name} after ${before}`, async (t) => {
        const options = { tmux: true, before, rows: 14 };
        const [inline, plain] = await Promise.all(
          [1, 2].map(() => startInline(t, { inline: 3 }, options)),
        );
        await inline.run(fill);
        const seen = new Set();
        for (const step of [() => console.log('log'), ...steps, () => console.log('end')]) {
          await inline.run(runStep, [name, `${step}`, true]);
          await plain.run(runStep, [name, `${step}`, false]);
          // tmux sets this title once it has shown everything before it.
          const mark = `${Math.random()}`;
          await plain.run((_, mark) => process.stdout.write(`\x1b]2;${mark}\x07`), mark);
          while (!plain.tmux('display', '-p', '#T').includes(mark)) await sleep(5);
          await inline.shows([...plain.rows(), ...numbered('row', 3)]);
          seen.add(plain.rows().join('\n'));
        }
        assert.ok(seen.size >= steps.length, 'the library drew nothing');
      });
    }
  }
});
