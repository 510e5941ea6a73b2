// Random sequences of everything that takes or returns the terminal. Whenever the shell has it,
// every mode is off and each push has had one pop. Whenever the screen has it, every requested mode
// is on. RUNS and SEED choose other programs.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { startRemote } from './remote.ts';
import { ENDINGS, newModel, RESUMING_CALLS, STEPS, WORKER_ENDINGS } from './steps.ts';
import { followState, FRESH } from './terminal-state.ts';

const [RUNS, SEED] = [Number(process.env.RUNS ?? 3), Number(process.env.SEED ?? 1)];
const TRACKING = { drag: 'drag', move: 'any' };

const SCREENS = [{}, { inline: 4 }].flatMap((each) => [each, { ...each, nonBlocking: true }]);

const hasTerminal = (model) => !model.isEnded && model.suspends === 0;

const untilSent = (c) => c.terminalColors({ timeout: 60_000 });

function expectedState(model, { options, modern }) {
  if (!hasTerminal(model)) return FRESH;
  const { loops, hidden, palette, title, shape } = model;
  const mouse = ['move', 'drag'].find((level) => loops.some((loop) => loop.mouse === level));
  const keys = modern?.keys ? 1 : 0;
  return {
    ...FRESH,
    ...{ hidden, palette, title, shape },
    alternate: !options.inline,
    wraps: !options.inline,
    mouse: TRACKING[mouse] ?? (model.mask ? 'vt200' : 'none'),
    paste: loops.some((loop) => loop.paste),
    focus: loops.some((loop) => loop.focus),
    savedTitles: title === '' ? 0 : 1,
    keys: options.inline ? [keys, 0] : [0, keys],
  };
}

async function check(t, setup, steps, endingName) {
  const { pty, run } = await startRemote(t, setup);
  const stateNow = followState(pty.emulator);
  const model = newModel();
  const done = [];
  const assertState = (hasShellModes, expected) => {
    const actual = { ...stateNow(), hasShellModes };
    assert.deepEqual(actual, { ...expected, hasShellModes: expected === FRESH }, done.join(', '));
    if (expected === FRESH) assert.ok(!pty.emulator.modes.applicationCursorKeysMode, `${done}`);
  };
  const pressCtrl = (letter) => {
    const code = letter.charCodeAt(0);
    const isKitty = stateNow().keys.some(Boolean);
    pty.send(isKitty ? `\x1b[${code};5u` : String.fromCharCode(code & 0x1f));
  };

  for (const [name, choice] of [['log'], ...steps]) {
    const step = STEPS[name];
    if (step.isAllowed?.(model) === false) continue;
    done.push(`${name}(${JSON.stringify(choice) ?? ''})`);
    if (name === 'ctrlZ') {
      pressCtrl('z');
      assertState((await pty.stopped()).modesRestored, FRESH);
      pty.control('fg');
    }
    await run(step.run ?? RESUMING_CALLS[choice], choice);
    step.expect?.(model, choice);
    // A non-blocking screen may still be sending, and a reply shows that it has finished.
    if (setup.options.nonBlocking && hasTerminal(model)) await run(untilSent);
    assertState(await pty.hasShellModes(), expectedState(model, setup));
    assert.equal(await run((c) => c.isendwin()), !hasTerminal(model), `${done}`);
  }

  // Under suspend, these two signals are the other program's.
  while (/^(ctrlC|QUIT)$/.test(endingName) && model.suspends-- > 0) await run(STEPS.endSuspend.run);
  const ending = ENDINGS[endingName] ?? WORKER_ENDINGS[endingName];
  done.push(endingName);
  await pty.hasShellModes();
  if (ending.run) void run(ending.run);
  else if (ending.signal) await pty.kill(ending.signal);
  else pressCtrl('c');
  const { status, modesRestored } = await pty.ended();
  assertState(modesRestored, FRESH);
  assert.equal(status, ending.status, `${done}`);
}

const stepOf = (name) =>
  fc.tuple(fc.constant(name), fc.constantFrom(...(STEPS[name].choices ?? [undefined])));
// Left to equal chances, the screen would seldom have the terminal.
const WEIGHTS = { resume: 5, endwin: 3, endSuspend: 4, startLoop: 2, ctrlZ: 2 };
const anyStep = fc.oneof(
  ...Object.keys(STEPS).map((name) => ({ arbitrary: stepOf(name), weight: WEIGHTS[name] ?? 1 })),
);
const EVERY_MODE = [
  ['title', 'one'],
  ['shape', 'bar'],
  ['palette'],
  ['cursor', true],
  ['startLoop', { paste: true }],
];

describe('random handovers', { concurrency: 3 }, () => {
  let seed = SEED * 1000;
  for (const inWorker of [false, true]) {
    for (const options of SCREENS) {
      const where = `${JSON.stringify(options)}, ${inWorker ? 'worker' : 'main thread'}`;
      const programs = fc.record({
        modern: fc.option(
          fc.record({ keys: fc.boolean(), sync: fc.boolean(), trueColor: fc.boolean() }),
        ),
        steps: fc.array(anyStep, { minLength: 25, maxLength: 25 }),
        ending: fc.constantFrom(...Object.keys({ ...ENDINGS, ...(inWorker && WORKER_ENDINGS) })),
      });
      const sample = fc.sample(programs, { numRuns: RUNS, seed: seed++, unbiased: true });
      for (const [index, { modern, steps, ending }] of sample.entries()) {
        test(`${where}: program ${index}, ${JSON.stringify(modern)}`, (t) =>
          check(t, { inWorker, options, modern }, steps, ending));
      }
    }
  }
});

// The sample is too small to be sure of meeting each call and each ending with modes on.
describe('with every mode on', { concurrency: 3 }, () => {
  const modern = { keys: true, sync: false };
  for (const options of SCREENS) {
    test(`every call resumes ${JSON.stringify(options)}`, (t) => {
      const steps = Object.keys(RESUMING_CALLS).flatMap((call) => [['endwin'], ['resume', call]]);
      return check(
        t,
        { options, modern },
        [...EVERY_MODE, ['abortEditAfterEndwin'], ...steps],
        'return',
      );
    });
  }
  test("a repeated mousemask leaves a loop's mouse on", (t) => {
    const masks = [false, true, true, false, false].map((on) => ['mask', on]);
    return check(t, { options: {} }, [['startLoop', { mouse: 'move' }], ...masks], 'return');
  });
  for (const ending of Object.keys({ ...ENDINGS, ...WORKER_ENDINGS })) {
    const setup = { options: {}, modern, inWorker: ending in WORKER_ENDINGS };
    test(ending, (t) => check(t, setup, [...EVERY_MODE, ['mask', true]], ending));
  }
});
