// Random programs that draw, log, change height and resize, judged by xterm.js and a real tmux.
// RUNS and SEED make this long.
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { lacksTmux } from '../support/tmux.ts';
import { numbered, startInline } from './support.ts';

const [SEED, RUNS] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 2)];
const HOSTS = {
  'xterm.js': {},
  'xterm.js as linux': { term: 'linux' },
  tmux: { tmux: true },
};
const HISTORY = numbered('old', 15);
const before = 'seq -f "old %g" 15';

const LARGE = { before, rows: 24, cols: 60 };

const between = (min, max) => fc.integer({ min, max });
const STEP = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      draw: fc.array(
        fc.tuple(between(0, 7), between(0, 50), fc.stringMatching(/^[a-c世 ]{0,40}$/)),
      ),
    }),
  },
  { weight: 2, arbitrary: fc.record({ log: between(1, 14) }) },
  fc.record({ height: between(1, 8) }),
  fc.record({ size: fc.tuple(between(9, 20), between(20, 60)) }),
  fc.record({ scroll: between(-2, 2) }),
  fc.record({ clear: fc.boolean() }),
);

function act(c, { draw, height, scroll, clear, lines }) {
  for (const [y, x, text] of draw ?? []) {
    // Drawing over half of a wide character would leave curses holding the other half.
    c.move(y % c.LINES, 0);
    c.clrtoeol();
    c.mvaddstr(y % c.LINES, x % c.COLS, c.truncateText(text, c.COLS - (x % c.COLS)));
  }
  if (height) c.resizeterm(height, c.COLS);
  c.scrollok(c.stdscr, true);
  if (scroll) c.scrl(scroll);
  c.scrollok(c.stdscr, false);
  if (clear !== undefined) (clear ? c.clear : c.erase)();
  for (const line of lines ?? []) console.log(line);
  c.refresh();
}

const held = (c) => {
  const [y, x] = c.getyx(c.stdscr);
  const rows = Array.from({ length: c.LINES }, (_, row) => c.mvinwstr(row, 0));
  c.move(y, x);
  return rows;
};

/** A long row that changes just before a resize may leave a copy. Other tests have such rows. */
function eraseLongRows(c, cols) {
  for (let y = 0; y < c.LINES; y++)
    if (c.textWidth(c.mvinwstr(y, 0).trimEnd()) > cols) c.clrtoeol();
  c.clearok(c.curscr, true);
  c.refresh();
}

async function untilResized(c, [rows, cols]) {
  while (String(process.stdout.getWindowSize()) !== `${cols},${rows}` || c.COLS !== cols)
    await c.nextEvent({ timeout: 5 });
}

for (const [name, host] of Object.entries(HOSTS)) {
  const skip = host.tmux && lacksTmux;
  const programs = fc.sample(fc.array(STEP, { minLength: 30, maxLength: 30 }), {
    seed: SEED,
    numRuns: RUNS,
  });
  for (const [index, steps] of programs.entries()) {
    test(
      `in ${name}, program ${index} leaves the rows above, and shows what curses holds`,
      { skip },
      async (t) => {
        const setUp = (c) => c.useModernTerminal({ emoji: true });
        const { run, shows, resize } = await startInline(
          t,
          { inline: 4 },
          { ...host, before, setUp },
        );
        await run((c) => c.curs_set(0));
        const above = [...HISTORY];
        for (const step of steps) {
          const lines = numbered('log', step.log ?? 0, above.length);
          above.push(...lines);
          if (step.size) {
            await run(eraseLongRows, step.size[1]);
            await shows(async () => [...above, ...(await run(held))]);
            resize(...step.size);
            await run(untilResized, step.size);
          }
          await run(act, { ...step, lines });
          await shows(async () => [...above, ...(await run(held))]);
        }
        await run(() => 'return');
        await shows([...above, 'exit 0']);
      },
    );
  }

  for (const cursor of [0, 1]) {
    for (const isLong of [false, true]) {
      const title = `a wild drag while it draws ${isLong ? 'long' : 'short'} rows`;
      test(
        `in ${name} with curs_set(${cursor}), ${title} ${isLong ? 'erases nothing above' : 'leaves no copy'}`,
        { skip },
        async (t) => {
          const { run, shows, resize } = await startInline(t, { inline: 4 }, { ...host, ...LARGE });
          await run(
            (c, [visibility, isLong]) => {
              c.curs_set(visibility);
              let frame = 0;
              globalThis.timer = setInterval(() => {
                for (let y = 0; y < c.LINES; y++) {
                  c.mvaddstr(
                    y,
                    0,
                    `#${frame++}`.padEnd(isLong ? c.COLS - 1 - (frame % 7) : 20, '='),
                  );
                  c.clrtoeol();
                }
                c.refresh();
              }, 5);
            },
            [cursor, isLong],
          );
          const moves = fc.sample(fc.tuple(between(-2, 2), between(-3, 3)), {
            seed: SEED,
            numRuns: 30 * RUNS,
          });
          let { rows, cols } = LARGE;
          for (const [down, right] of moves) {
            rows = Math.min(Math.max(rows + down, 14), 30);
            cols = Math.min(Math.max(cols + right, 35), 66);
            resize(rows, cols);
            // This is the speed of the drag, and not a wait for anything.
            await sleep(10);
          }
          await run(untilResized, [rows, cols]);
          await run(() => (clearInterval(globalThis.timer), 'return'));
          await shows([...HISTORY, 'exit 0'], (shown) =>
            isLong ? shown.filter((row) => /[a-z]/.test(row)) : shown,
          );
        },
      );
    }

    test(
      `in ${name} with curs_set(${cursor}), narrowing leaves no copy of long rows`,
      { skip },
      async (t) => {
        const { run, shows, resize } = await startInline(t, { inline: 4 }, { ...host, ...LARGE });
        await run((c, visibility) => {
          c.curs_set(visibility);
          c.addstr(`${'a'.repeat(59)}\n${'b'.repeat(45)}\n${'c'.repeat(42)}\n${'d'.repeat(55)}`);
          c.move(2, 42);
          c.refresh();
        }, cursor);
        for (const cols of [58, 50, 20, 60]) {
          await shows(async () => [...HISTORY, ...(await run(held))]);
          resize(24, cols);
          await run(untilResized, [24, cols]);
        }
        await run(() => 'return');
        await shows([...HISTORY, 'exit 0']);
      },
    );
  }
}
