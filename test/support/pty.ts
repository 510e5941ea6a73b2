// Runs a program as a job of shell.c. Use the kit, through spawn.ts, unless a test needs:
// - a report that the job has stopped, or fg
// - a hang-up, or a reader that stalls
// - both the fatal signal and the tty's modes afterwards (spawnChecked's shell hides the signal)
// - the emulator's modes, such as the alternate screen, the mouse and bracketed paste
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import xterm from '@xterm/headless';
import { compile, ROOT } from './compile.ts';
import { type App, commandFor, GIVE_UP_MS } from './spawn.ts';

const [TERM, ROWS, COLS] = ['xterm-256color', 24, 80];

class Pty {
  emulator = new xterm.Terminal({ rows: ROWS, cols: COLS, allowProposedApi: true });
  output = Buffer.alloc(0);
  #shell;
  #reports = [];
  #changes = new EventEmitter();

  constructor(command: string[], { env = {}, cwd = ROOT } = {}) {
    const shell = compile(readFileSync(new URL('shell.c', import.meta.url), 'utf8'));
    const { PATH, LD_LIBRARY_PATH, PREBUILDS_ONLY } = process.env;
    this.#shell = spawn(shell, [ROWS, COLS, ...command].map(String), {
      cwd,
      env: { PATH, LD_LIBRARY_PATH, PREBUILDS_ONLY, LANG: 'C.UTF-8', TERM, ...env },
      stdio: ['pipe', 'pipe', 'inherit', 'pipe'],
    });
    for (const fd of [0, 3]) this.#shell.stdio[fd].on('error', () => this.#changes.emit('change'));
    this.#shell.stdout.on('data', (chunk) => {
      this.emulator.write(chunk, () => {
        this.output = Buffer.concat([this.output, chunk]);
        this.#changes.emit('change');
      });
    });
    createInterface(this.#shell.stdio[3])
      .on('error', () => this.#changes.emit('change'))
      .on('line', (line) => {
        const [event, ...numbers] = line.split(' ');
        const [value, modesRestored, bytes] = numbers.map(Number);
        this.#reports.push({ event, value, modesRestored: modesRestored === 1, bytes });
        this.#changes.emit('change');
      });
  }

  send(keys: string) {
    this.#shell.stdin.write(keys);
  }

  /** fg, hangup or resume. */
  control(command: string) {
    this.#shell.stdio[3].write(`${command}\n`);
  }

  resize(rows: number, cols: number) {
    this.emulator.resize(cols, rows);
    this.control(`resize ${rows} ${cols}`);
  }

  async kill(signal: string) {
    process.kill((await this.#report('started')).value, signal);
  }

  /** Waits until `condition` gives something, and gives that. */
  async until(condition, what = String(condition)) {
    // AbortSignal.timeout would let the test end silently once the program has.
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), GIVE_UP_MS);
    try {
      for (;;) {
        const result = condition();
        if (result) return result;
        await once(this.#changes, 'change', { signal: patience.signal }).catch(() => {
          throw new Error(`Gave up waiting for ${what}. The screen:\n${this.text()}`);
        });
      }
    } finally {
      clearTimeout(timer);
    }
  }

  shows(wanted: string | RegExp) {
    const found = () =>
      typeof wanted === 'string' ? this.text().includes(wanted) : wanted.test(this.text());
    return this.until(found, String(wanted));
  }

  #report(...events) {
    const arrived = ({ event, bytes }) => events.includes(event) && bytes <= this.output.length;
    return this.until(() => this.#reports.find(arrived), events.join(' or '));
  }

  /** Stops reading, and waits until the pty takes no more. */
  stall() {
    this.control('stall');
    return this.#report('full');
  }

  /** Waits for a report, and forgets it, so that the next wait is for a new one. */
  async #nextReport(event) {
    const report = await this.#report(event);
    this.#reports.splice(this.#reports.indexOf(report), 1);
    return report;
  }

  stopped() {
    return this.#nextReport('stopped');
  }

  /** Whether the tty's modes are now as at the start. All earlier output has then been shown. */
  async hasShellModes() {
    this.control('ask');
    return (await this.#nextReport('answer')).modesRestored;
  }

  /** From now on the terminal answers queries, such as that for the cursor's position. */
  answering() {
    this.emulator.onData((reply) => this.send(reply));
    return this;
  }

  /** The status is the exit code, or the name of the fatal signal. */
  async ended() {
    const { event, value, modesRestored } = await this.#report('exited', 'killed');
    const signal = Object.keys(constants.signals).find((name) => constants.signals[name] === value);
    return { status: event === 'exited' ? value : signal, modesRestored };
  }

  line(y: number) {
    const { active } = this.emulator.buffer;
    return active
      .getLine(active.baseY + y)
      .translateToString(true)
      .trimEnd();
  }

  text() {
    return Array.from({ length: this.emulator.rows }, (_, y) => this.line(y)).join('\n');
  }

  close() {
    this.#shell.stdin.end();
  }
}

/** Starts a command, which ends with the test. */
export function start(t, command: string[], options?) {
  const pty = new Pty(command, options);
  t.after(() => pty.close());
  return pty;
}

export function startApp(t, app: App, options?) {
  return start(t, commandFor(app, options?.argument), options);
}
