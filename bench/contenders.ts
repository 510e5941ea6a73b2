// Builds the contenders, and runs one of them once.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { outputOf, packages, ROOT } from '../scripts/tools.js';
import { BUILT, bundled, compiled, ENV, onPty, python } from './programs.js';

const KEYS = 200;

export const source = (name: string): string => join(import.meta.dirname, 'contenders', name);

// These install what they name, on first use.
const peers = (): string =>
  packages('blessed@0.1.81', 'terminal-kit@3.1.4', '@opentui/core@0.9.18');
const bun = (): string =>
  join(packages(`@oven/bun-linux-${process.arch}@1`), `@oven/bun-linux-${process.arch}/bin/bun`);

const peer = (runtime: string, name: string): string[] => [
  'env',
  `PEERS=${peers()}`,
  runtime,
  bundled(source(name)),
];

/** Other built checkouts of this package to measure, such as that of a release. */
export const CHECKOUTS = process.env.COMPARE?.split(',') ?? [];
export const OWN = ['ncursesw', 'no-fast-paths', ...CHECKOUTS];

const checkoutOf = (contender: string): string =>
  CHECKOUTS.includes(contender) ? contender : ROOT;

const own = (checkout: string): string[] => [
  process.execPath,
  bundled(source('ncursesw.ts'), checkout),
];

/** Each builds its contender, and returns the command that runs it. */
export const CONTENDERS: Record<string, () => string[]> = {
  C: () => [compiled(source('curses.c'), 'curses')],
  ncursesw: () => own(ROOT),
  'no-fast-paths': () => ['env', 'NCURSESW_FAST_PATHS=0', ...own(ROOT)],
  ...Object.fromEntries(CHECKOUTS.map((checkout) => [checkout, () => own(checkout)])),
  Python: () => [python(), source('python_curses.py')],
  blessed: () => peer(process.execPath, 'blessed.ts'),
  'terminal-kit': () => peer(process.execPath, 'terminal-kit.ts'),
  OpenTUI: () => peer(bun(), 'opentui.ts'),
};

/** The command that drives a program on a pty, with `node-pty` or with a checkout's test kit. */
export function terminalCommandOf(contender: string): string[] {
  const command = [process.execPath, bundled(source('terminals.ts'), checkoutOf(contender))];
  if (contender !== 'node-pty') return command;
  const modules = packages('node-pty@1.1.0', '@xterm/headless@6.0.0');
  const cwd = join(modules, 'node-pty');
  const gyp = [process.execPath, join(ROOT, 'node_modules/node-gyp/bin/node-gyp.js')];
  if (!existsSync(join(cwd, 'build/Release/pty.node')))
    outputOf([...gyp, 'rebuild', `--nodedir=${join(process.execPath, '../..')}`], { cwd });
  return ['env', `PEERS=${modules}`, ...command];
}

export function wrapCommandOf(contender: string): string[] {
  const command = [process.execPath, bundled(source('wrap.ts'), checkoutOf(contender))];
  return contender === 'wrap-ansi'
    ? ['env', `PEERS=${packages('wrap-ansi@10')}`, ...command]
    : command;
}

const commands: Record<string, string[]> = {};
export const commandOf = (contender: string): string[] =>
  (commands[contender] ??= CONTENDERS[contender]?.() ?? []);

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
  const [program = '', ...size] = onPty();
  const shell = spawn(program, [...size, ...command, 'latency', '0'], {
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

export function runImport(contender: string): Sample {
  const isOwn = OWN.includes(contender);
  const specifier = isOwn ? 'ncursesw' : contender === 'OpenTUI' ? '@opentui/core' : contender;
  const script = `const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start);`;
  const runtime = contender === 'OpenTUI' ? [bun()] : [process.execPath, '--input-type=module'];
  const cwd = CHECKOUTS.includes(contender) ? contender : isOwn ? ROOT : peers();
  const env = { ...ENV, NCURSESW_FAST_PATHS: contender === 'no-fast-paths' ? '0' : '1' };
  return { microseconds: 1000 * Number(outputOf([...runtime, '--eval', script], { cwd, env })) };
}
