// Builds the contenders, and runs one of them once.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { outputOf, packages, ROOT } from '../scripts/tools.js';

const SOURCES = join(import.meta.dirname, 'contenders');
const BUILT = join(ROOT, '.cache/bench');
const PEERS = packages('blessed@0.1.81', 'terminal-kit@3.1.4', '@opentui/core@0.9.18');
const BUN = join(
  packages(`@oven/bun-linux-${process.arch}@1`),
  `@oven/bun-linux-${process.arch}/bin/bun`,
);
const ENV = {
  PATH: process.env.PATH,
  HOME: BUILT,
  LANG: 'C.UTF-8',
  TERM: 'xterm-256color',
  LINES: '50',
  COLUMNS: '200',
  PEERS,
};
const KEYS = 200;

export function bundled(name: string): string {
  const outfile = join(BUILT, `${name}.js`);
  buildSync({
    entryPoints: [join(SOURCES, `${name}.ts`)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['ncursesw'],
  });
  return outfile;
}

function compiled(source: string, name: string): string {
  const flags = outputOf(['pkg-config', '--cflags', '--libs', 'ncursesw']).split(' ');
  outputOf(['cc', '-O2', '-D_GNU_SOURCE', source, '-o', join(BUILT, name), ...flags]);
  return join(BUILT, name);
}

mkdirSync(BUILT, { recursive: true });
const SHELL = compiled(join(ROOT, 'test/support/shell.c'), 'shell');

export const CONTENDERS = {
  C: [compiled(join(SOURCES, 'curses.c'), 'curses')],
  ncursesw: [process.execPath, bundled('ncursesw')],
  Python: [
    outputOf(['python3', '-c', 'import sys; print(sys.executable)']),
    join(SOURCES, 'python_curses.py'),
  ],
  blessed: [process.execPath, bundled('blessed')],
  'terminal-kit': [process.execPath, bundled('terminal-kit')],
  OpenTUI: [BUN, bundled('opentui')],
};
export type Contender = keyof typeof CONTENDERS;

export interface Sample {
  microseconds: number;
  bytes?: number;
  peakKiB?: number;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The output goes to a file, so that no terminal's speed is measured. */
export function runFrames(
  command: string[],
  workload: string,
  frames: number,
  env = {},
): Required<Sample> {
  const path = join(BUILT, 'output');
  const output = openSync(path, 'w');
  const args = [...command.slice(1), workload, String(frames)];
  const { stderr } = spawnSync(command[0] ?? '', args, {
    env: { ...ENV, ...env },
    stdio: ['pipe', output, 'pipe'],
    encoding: 'utf8',
  });
  closeSync(output);
  const [, microseconds, peakKiB] = /^([\d.]+) (\d+)$/m.exec(stderr) ?? [];
  if (microseconds === undefined)
    throw new Error(`${command.join(' ')} ${workload} failed:\n${stderr}`);
  return {
    microseconds: Number(microseconds),
    peakKiB: Number(peakKiB),
    bytes: statSync(path).size / (2 * frames),
  };
}

/** From writing a key to a pty until its character comes back. */
export async function runLatency(command: string[]): Promise<Sample> {
  const shell = spawn(SHELL, ['50', '200', ...command, 'latency', '0'], {
    env: ENV,
    stdio: ['pipe', 'pipe', 'inherit', 'pipe'],
  });
  const [keyboard, screen] = [shell.stdin, shell.stdout] as [
    NodeJS.WritableStream,
    NodeJS.ReadableStream,
  ];
  let seen = '';
  screen.on('data', (bytes) => (seen += String(bytes)));
  const shows = async (text: string): Promise<void> => {
    const signal = AbortSignal.timeout(30_000);
    while (!seen.replace(/\x1b\[[\d;?]*[a-zA-Z]/g, '').includes(text)) {
      await once(screen, 'data', { signal }).catch(() => {
        throw new Error(`${command.join(' ')} never showed "${text}"`);
      });
    }
  };
  await shows('ready');
  const times = [];
  for (let n = 0; n < KEYS; n++) {
    await sleep(2);
    seen = '';
    const [key, start] = [n % 2 ? 'z' : 'w', performance.now()];
    keyboard.write(key);
    await shows(key);
    times.push((performance.now() - start) * 1000);
  }
  keyboard.end();
  await once(shell, 'exit');
  return { microseconds: median(times) };
}

export function runImport(contender: Contender): Sample {
  const specifier =
    { ncursesw: 'ncursesw', OpenTUI: '@opentui/core' }[contender as string] ?? contender;
  const source = `const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start);`;
  const runtime = contender === 'OpenTUI' ? [BUN] : [process.execPath, '--input-type=module'];
  return {
    microseconds:
      1000 *
      Number(
        outputOf([...runtime, '--eval', source], {
          cwd: contender === 'ncursesw' ? ROOT : PEERS,
          env: ENV,
        }),
      ),
  };
}
