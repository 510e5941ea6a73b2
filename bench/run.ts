// Prints the benchmark as Markdown tables. Arguments, if any, choose workloads and contenders.
// COMPARE, a list of built checkouts with commas between them, adds those as contenders.
// `calls`, with a pattern for names if wanted, lists the cost of each function instead.
import { cpus } from 'node:os';
import { curses_version } from 'ncursesw';
import { listCalls } from './calls/listing.js';
import {
  CHECKOUTS,
  commandOf,
  CONTENDERS,
  median,
  OWN,
  runFrames,
  runImport,
  runLatency,
  type Sample,
  source,
  terminalCommandOf,
  wrapCommandOf,
} from './contenders.js';
import { nonBlocking, reportLink } from './link.js';
import { figure, heading, row } from './markdown.js';
import { bundled } from './programs.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const ALL = Object.keys(CONTENDERS);
const CURSES = ['C', ...OWN, 'Python'];
const asked = process.argv.slice(2);
const chosen = <T extends string>(names: T[]): T[] =>
  names.some((name) => asked.includes(name)) ? names.filter((name) => asked.includes(name)) : names;

/** How to run each contender once. The others are compared with the first. */
type Workload = [label: string, run: () => Sample | Promise<Sample>][];

const among = (
  contenders: string[],
  run: (contender: string) => Sample | Promise<Sample>,
): Workload =>
  contenders
    .filter((contender, index) => index === 0 || chosen(ALL).includes(contender))
    .map((contender) => [contender, () => run(contender)]);

const drawing = (name: string, frames: number, contenders = ALL): Workload =>
  among(contenders, (contender) =>
    runFrames(commandOf(contender), name, contender === 'terminal-kit' ? frames / 10 : frames),
  );

const inTrueColor = (name: string, frames: number): Workload =>
  among(['C', ...OWN, 'OpenTUI'], (contender) =>
    runFrames(
      commandOf(contender),
      name,
      frames,
      contender === 'C' ? { TERM: 'xterm-direct' } : { COLORTERM: 'truecolor' },
    ),
  );

const onTerminal = (name: string, count: number): Workload =>
  among(['node-pty', 'ncursesw', ...CHECKOUTS], (contender) =>
    runFrames(terminalCommandOf(contender), name, count),
  );

const wrapping = (kilobytes: number): Workload =>
  among(['wrap-ansi', 'ncursesw', ...CHECKOUTS], (contender) =>
    runFrames(wrapCommandOf(contender), 'wrap', kilobytes),
  );

const WORKLOADS: Record<string, Workload> = {
  dashboard: drawing('dashboard', 1500),
  styled: [
    ['C', () => runFrames(commandOf('C'), 'dashboard', 1500)],
    ['ncursesw', () => runFrames(commandOf('ncursesw'), 'styled', 1500)],
    ['modern', () => runFrames(commandOf('ncursesw'), 'styled', 1500, { COLORTERM: 'truecolor' })],
  ],
  cells: drawing('cells', 100),
  array: drawing('array', 100, ['C', ...OWN]),
  log: drawing('log', 3000),
  page: drawing('page', 300),
  table: drawing('table', 4000),
  grid: drawing('grid', 1000),
  rgb: drawing('rgb', 300, CURSES),
  gradient: inTrueColor('gradient', 60),
  recycle: inTrueColor('recycle', 12),
  game: drawing('game', 600, CURSES),
  editor: drawing('editor', 3000, CURSES),
  ansi: [
    ['addstr', () => runFrames(commandOf('ncursesw'), 'addstr', 3000)],
    ...drawing('addAnsi', 3000, OWN),
  ],
  stream: ['addAnsi', 'ansiStream'].map((name) => [
    name,
    () => runFrames([process.execPath, bundled(source('build-log.ts'))], name, 10_000),
  ]),
  wrap: wrapping(1000),
  'wrap-10': wrapping(10_000),
  latency: [
    ...among(ALL, (contender) => runLatency(commandOf(contender))),
    ['nonBlocking', () => runLatency(nonBlocking())],
  ],
  import: among(['blessed', ...OWN, 'terminal-kit', 'OpenTUI'], runImport),
  spawn: onTerminal('spawn', 50),
  output: onTerminal('output', 50),
};

async function compare(name: string, workload: Workload): Promise<void> {
  // Each round runs every contender once, and a ratio is taken within a round.
  const rounds: Sample[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const samples = [];
    for (const [, run] of workload) samples.push(await run());
    rounds.push(samples);
  }
  for (const [index, [label]] of workload.entries()) {
    const of = (key: keyof Sample, who = index): number[] =>
      rounds.map((samples) => samples[who]?.[key] ?? NaN);
    const ratiosTo = (who: number): number[] =>
      of('microseconds').map((time, round) => time / (of('microseconds', who)[round] ?? NaN));
    const ours = workload.findIndex(([contender]) => contender === 'ncursesw');
    row(
      name,
      label,
      ...[ratiosTo(0), ratiosTo(ours), of('microseconds'), of('bytes')].map((values) =>
        figure(median(values)),
      ),
      figure(median(of('peakKiB')) / 1024),
    );
  }
}

function reportGrowth(): void {
  const growth = [process.execPath, bundled(source('growth.ts'))];
  const sized = (name: string, size: number) => (times: number) =>
    runFrames(growth, name, size * times);
  const cases: Record<string, (times: number) => Required<Sample>> = {
    '10,000 frames': sized('frames', 10_000),
    '10,000 windows made and deleted': sized('windows', 10_000),
    'a pad of 3,000 rows': sized('pad', 3000),
    'a string of 100,000 characters': sized('string', 100_000),
    'a dashboard frame of 10,000 cells': (times) =>
      runFrames(
        commandOf('ncursesw'),
        'dashboard',
        200,
        times > 1 ? { LINES: '160', COLUMNS: '625' } : {},
      ),
  };
  heading('Work', 'Ten times the work takes', 'Peak MiB', 'Peak MiB at ten times');
  for (const [name, run] of Object.entries(cases)) {
    const pairs = Array.from({ length: 3 }, () => [run(1), run(10)] as const);
    const peak = (index: 0 | 1): string =>
      figure(median(pairs.map((pair) => pair[index].peakKiB)) / 1024);
    row(
      name,
      `${figure(median(pairs.map(([small, large]) => large.microseconds / small.microseconds)))} times`,
      peak(0),
      peak(1),
    );
  }
}

function reportLine(): void {
  const program = [process.execPath, bundled(source('line.ts'))];
  heading('100,000 characters', 'Seconds', 'Peak MiB', 'Ten times the work takes');
  for (const name of ['typed', 'pasted', 'inserted', 'deleted'].flatMap((keys) => [
    keys,
    `${keys}-masked`,
  ])) {
    const runs = Array.from({ length: 3 }, () => runFrames(program, name, 100_000));
    const time = median(runs.map(({ microseconds }) => microseconds));
    row(
      name,
      figure(time / 1e6),
      figure(median(runs.map(({ peakKiB }) => peakKiB)) / 1024),
      `${figure(runFrames(program, name, 1_000_000).microseconds / time)} times`,
    );
  }
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${curses_version()}`;
if (asked[0] === 'calls') {
  console.log(machine);
  await listCalls(new RegExp(asked.slice(1).join('|')));
} else {
  console.log(`${machine}, median of ${ROUNDS} rounds`);
  heading('Work', 'Contender', 'Ratio', 'To ncursesw', 'µs', 'Bytes', 'Peak MiB');
  for (const name of chosen([...Object.keys(WORKLOADS), 'growth', 'line', 'link'])) {
    const workload = WORKLOADS[name];
    if (workload) await compare(name, workload);
    else if (name === 'line') reportLine();
    else if (name === 'link')
      await reportLink(chosen(ALL).filter((each) => /^(ncursesw|blessed|OpenTUI)$/.test(each)));
    else reportGrowth();
  }
}
