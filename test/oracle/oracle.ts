// Makes the same calls from C and through the package, and compares the results and the bytes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { compile } from '../support/compile.ts';
import { scratchFolder } from '../support/screen.ts';
import { fileDevice, ptyDevice } from './devices.ts';

export const TERMS = ['xterm-256color', 'xterm', 'tmux-256color', 'linux', 'vt100'];
export const [ROWS, COLUMNS] = [12, 40];

/** One kind of argument: how to make one up, and how each side spells it. */
export interface Argument {
  arbitrary: (term: string) => fc.Arbitrary<unknown>;
  /** The macro of runtime.c that turns the integers into a C value. */
  macro?: string;
  integers?: (value) => number[];
  js?: (value, slots) => unknown;
}

export interface Call {
  name: string;
  args: Argument[];
  /** A C statement. `$0`, `$1`… are the arguments, `$*` is all of them, and `$f` the name. */
  c: string;
  js: (args, context) => unknown;
  /** Leaves a call out where C would corrupt memory, or where the package mends it. */
  when?: (...args) => boolean;
}

export type Step = [name: string, ...values: unknown[]];
type Frame = (steps: Step[], variant: number) => Step[];

export function call(
  name: string,
  args: Argument[] = [],
  options: Partial<Call> = {},
  library = c,
): Call {
  return { name, args, c: 'OUT($f($*))', js: (values) => library[name](...values), ...options };
}

/** The same, for a function whose result goes in the slot that its first argument names. */
export function maker(
  name: string,
  args: Argument[],
  options: Partial<Call> = {},
  library = c,
): Call {
  const passed = args.map((_, k) => `$${k + 1}`).join(', ');
  return {
    name,
    args: [{ arbitrary: () => fc.constant(0) }, ...args],
    c: `VOID(SLOT(0) = ${options.c ?? `$f(${passed})`})`,
    js: ([slot, ...values], context) => {
      context.slots[slot] = options.js ? options.js(values, context) : library[name](...values);
    },
  };
}

/** Random runs of at most `maxLength` of these calls. */
export function stepsOf(calls: Call[], term: string, maxLength: number, minLength = 0) {
  const step = fc.oneof(
    ...calls.map(({ name, args }) =>
      fc.tuple(fc.constant(name), ...args.map((arg) => arg.arbitrary(term))),
    ),
  );
  return fc.array(step, { minLength, maxLength, size: 'max' });
}

function caseOf({ name, args, c: template }: Call, index: number) {
  const spelled = args.map(({ macro = 'INT' }, k) => `${macro}(${k})`);
  const statement = template
    .replaceAll('$f', name)
    .replaceAll('$*', spelled.join(', '))
    .replace(/\$(\d+)/g, (_, k) => spelled[k]);
  return `case ${index}: { ${statement}; } break;`;
}

const OPEN = call('open', [], {
  c: 'newterm(NULL, screen_output, screen_input); slots[0] = stdscr; out_pair(LINES, COLS)',
  js: (_, context) => {
    context.screen = c.newterm(null, context.output, context.input);
    context.slots[0] = c.stdscr;
    return [c.LINES, c.COLS];
  },
});

export class Oracle {
  #calls: Call[];
  #program: string;
  #onPty: boolean;

  /** With `pty`, each side has a real terminal of `ROWS` by `COLUMNS`, which can be typed into. */
  constructor(calls: Call[], { pty = false } = {}) {
    this.#onPty = pty;
    this.#calls = [OPEN, ...calls];
    const runtime = readFileSync(new URL('runtime.c', import.meta.url), 'utf8');
    this.#program = compile(runtime.replace('// CASES', () => this.#calls.map(caseOf).join('\n')));
  }

  #runHere(steps: Step[], path: string) {
    const device = this.#onPty ? ptyDevice(path, ROWS, COLUMNS) : fileDevice(path);
    const context = { slots: [], ...device };
    const [script, results] = [[], []];
    try {
      for (const [name, ...values] of steps) {
        const index = this.#calls.findIndex((entry) => entry.name === name);
        const { args, js, when } = this.#calls[index] ?? assert.fail(`${name} is not in the table`);
        const given = args.map((arg, k) => (arg.js ? arg.js(values[k], context.slots) : values[k]));
        if (when && !when(...given)) continue;
        results.push([name, js(given, context) ?? null]);
        const lists = args.map((arg, k) => arg.integers?.(values[k]) ?? [Number(values[k])]);
        script.push(
          [index, lists.length, ...lists.flatMap((list) => [list.length, ...list])].join(' '),
        );
      }
    } finally {
      context.screen?.[Symbol.dispose]();
      device.close();
      // These outlive a screen, and the C side starts afresh.
      c.nofilter();
      c.use_env(true);
      c.use_tioctl(false);
    }
    return { script: script.join('\n'), results };
  }

  /** Gives the bytes, once both sides agree on them. */
  compare(folder: string, term: string, steps: Step[]) {
    const size = this.#onPty ? { LINES: '', COLUMNS: '' } : { LINES: ROWS, COLUMNS };
    const env = { ...Object.assign(process.env, { TERM: term }, size) };
    const [ours, theirs] = [join(folder, 'ours'), join(folder, 'theirs')];
    const { script, results } = this.#runHere(steps, ours);
    const args = [theirs, ...(this.#onPty ? [ROWS, COLUMNS] : [])];
    const printed = execFileSync(this.#program, args, { env, input: script, encoding: 'utf8' });
    const expected = printed
      .trimEnd()
      .split('\n')
      .map((line, k) => [results[k]?.[0], JSON.parse(line)]);
    assert.deepEqual(results, expected);
    assert.equal(readFileSync(ours, 'latin1'), readFileSync(theirs, 'latin1'));
    return readFileSync(ours, 'latin1');
  }

  /** Compares random programs of `calls`, between the steps that `frame` puts around them. */
  compareRandom(t, term: string, calls: Call[], frame: Frame) {
    this.comparePrograms(t, term, stepsOf(calls, term, 60), frame);
  }

  /** The same, for programs of any shape. */
  comparePrograms(t, term: string, program: fc.Arbitrary<Step[]>, frame: Frame) {
    const folder = scratchFolder(t);
    const property = fc.property(program, fc.nat(59), (steps, variant) => {
      this.compare(folder, term, frame(steps, variant));
    });
    fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? (this.#onPty ? 20 : 60)),
      includeErrorInReport: true,
    });
  }
}
