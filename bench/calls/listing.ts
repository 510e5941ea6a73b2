// Lists the cost of every function beside C's, worst first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { figure, heading, row } from '../markdown.js';
import { BUILT, ENV, onPty } from '../programs.js';
import { CURSES_CALLS, UNTIMED } from './curses.js';
import { ENTRY_POINTS, inC, inJavaScript, inPython } from './loops.js';
import { addition, type Call } from './spelling.js';
import { WIDGET_CALLS } from './widgets.js';

/** A figure is the least of all its batches. The passes spread them out, past a busy moment. */
const [PASSES, BATCHES, BATCH_NANOSECONDS] = [3, 3, 150_000];
const EMPTY = addition('empty()');
const CALLS = [EMPTY, ...CURSES_CALLS, ...WIDGET_CALLS];
const LANGUAGES = { js: inJavaScript, c: inC, py: inPython };

interface Cost {
  nanoseconds: number;
  failed: boolean;
}

const functionsIn = ({ js }: Call): string[] => js.match(/\w+(?=\()/g) ?? [];

function requireEveryFunction(): void {
  const untimed = Object.values(UNTIMED).flatMap((names) => names.split(/\s+/));
  const known = new Set([...CALLS.flatMap(functionsIn), ...untimed]);
  const missing = Object.values(ENTRY_POINTS)
    .flatMap((exports) => Object.entries<unknown>(exports))
    // A class, which a function's source tells from a call.
    .filter(([, value]) => typeof value === 'function' && !/^class\b/.test(String(value)))
    .map(([name]) => name)
    .filter((name) => !known.has(name));
  if (missing.length > 0)
    throw new Error(`bench/calls has neither a call nor a reason for: ${missing.join(', ')}`);
}

/** Runs on a pty, which the modes and the input calls need. */
async function costsIn(language: keyof typeof LANGUAGES, asked: Call[]): Promise<Map<Call, Cost>> {
  const spelled = (calls: Call[]): Call[] => calls.filter((call) => call[language] !== null);
  const chosen = spelled(asked);
  const [results, transcript] = [join(BUILT, 'costs'), join(BUILT, 'output')];
  rmSync(results, { force: true });
  const settings = [results, PASSES, BATCHES, BATCH_NANOSECONDS].map(String);
  const [shell = '', ...args] = onPty().concat(
    LANGUAGES[language](spelled(CALLS), chosen, settings),
  );
  const screen = openSync(transcript, 'w');
  await once(spawn(shell, args, { env: ENV, stdio: ['pipe', screen, 'inherit', 'pipe'] }), 'exit');
  closeSync(screen);

  const lines = existsSync(results) ? readFileSync(results, 'utf8').split('\n').slice(0, -1) : [];
  if (lines.length !== PASSES * chosen.length) {
    const lastWords = readFileSync(transcript, 'utf8').slice(-1500).replaceAll('\x1b', '^[');
    throw new Error(`${args.slice(2).join(' ')} failed:\n${lastWords}`);
  }
  return new Map(
    chosen.map((call, index) => {
      const own = lines.filter((_, n) => n % chosen.length === index);
      const nanoseconds = Math.min(...own.map((line) => parseFloat(line)));
      return [call, { nanoseconds, failed: own.some((line) => line.endsWith(' 1')) }];
    }),
  );
}

/** `pattern` chooses calls by the names of their functions. */
export async function listCalls(pattern: RegExp): Promise<void> {
  requireEveryFunction();
  const chosen = CALLS.filter(
    (call) => call !== EMPTY && functionsIn(call).some((name) => pattern.test(name)),
  );
  if (chosen.length === 0) throw new Error(`No timed function matches ${pattern}`);
  const js = await costsIn('js', [EMPTY, ...chosen]);
  const c = await costsIn('c', chosen);
  const py = await costsIn('py', chosen);

  const time = (costs: Map<Call, Cost>, call: Call): number => costs.get(call)?.nanoseconds ?? NaN;
  const unit = time(js, EMPTY);
  const overhead = (call: Call): number => (time(js, call) - (time(c, call) || 0)) / unit;
  console.log(`\nAn empty N-API call takes ${figure(unit)} ns.`);
  heading('Call', 'ns', 'C', 'Python', 'Ratio to C', 'Over C, in empty calls');
  for (const call of chosen.toSorted((a, b) => overhead(b) - overhead(a))) {
    const times = [js, c, py].map((costs) => time(costs, call));
    row(
      `\`${call.js}\`${js.get(call)?.failed ? ' giving ERR' : ''}`,
      ...[...times, time(js, call) / time(c, call)].map(figure),
      overhead(call).toFixed(1),
    );
  }

  const unlike = chosen.filter(
    (call) => c.has(call) && c.get(call)?.failed !== js.get(call)?.failed,
  );
  if (unlike.length > 0)
    throw new Error(
      `Only one of C and ncursesw fails in: ${unlike.map(({ js }) => js).join('; ')}`,
    );
}
