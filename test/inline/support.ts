// An inline app that runs what the test tells it to, on the kit's emulator or in a real tmux.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../support/compile.ts';
import { scratchFolder } from '../support/screen.ts';
import { commandFor, GIVE_UP_MS, spawn } from '../support/spawn.ts';
import { privateTmux } from '../support/tmux.ts';

export async function remoteApp(c, { socket, options, setUp }) {
  const link = process.getBuiltinModule('node:net').connect(socket);
  const lines = process.getBuiltinModule('node:readline').createInterface(link);
  const requests = lines[Symbol.asyncIterator]();
  (0, eval)(`const __name = (value) => value; (${setUp})`)(c);
  await c.withScreen(async () => {
    for await (const line of requests) {
      const [source, argument] = JSON.parse(line);
      const result = await (0, eval)(`const __name = (value) => value; (${source})`)(c, argument);
      if (result === 'return') break;
      link.write(`${JSON.stringify(result ?? null)}\n`);
    }
  }, options);
  link.destroy();
}

/** Rows without trailing blanks, and without the blank rows at the end. */
export const rowsIn = (text: string) => text.replace(/ +$/gm, '').trimEnd().split('\n');

export const numbered = (word: string, count: number, first = 1) =>
  Array.from({ length: count }, (_, n) => `${word} ${first + n}`);

async function inKit(t, command, options) {
  const terminal = await spawn(t, command, options);
  return {
    terminal,
    rows: () => rowsIn(terminal.text({ scrollback: true })),
    resize: (rows, cols) => terminal.resize(rows, cols),
  };
}

function inTmux(t, command, { rows, cols }) {
  const { tmux } = privateTmux(t);
  const size = (height, width) => ['-x', `${width}`, '-y', `${height}`];
  // A semicolon at the end of an argument would end tmux's own command.
  const words = command.map((word) => word.replace(/;$/, ''));
  tmux(
    'set',
    '-g',
    'history-limit',
    '10000',
    ';',
    'new-session',
    '-d',
    '-c',
    ROOT,
    ...size(rows, cols),
    ...words,
  );
  return {
    tmux,
    rows: () => rowsIn(tmux('capture-pane', '-p', '-S', '-')),
    resize: (height, width) => tmux('resize-window', ...size(height, width)),
  };
}

/**
 * Prints `before`, runs the app, and then prints `exit` and its status. `run` calls a function in
 * the app, which sees only its arguments. If that returns 'return', so does `withScreen`'s function.
 */
export async function startInline(
  t,
  options,
  { before = 'echo above', setUp = () => 0, tmux = false, ...terminalOptions } = {},
) {
  const socket = `${scratchFolder(t)}/socket`;
  const server = createServer().listen(socket);
  t.after(() => server.close());
  const connected = once(server, 'connection');
  const script = `trap : INT; ${before}; "$@"; echo "exit $?"; exec cat`;
  const command = [
    'sh',
    '-c',
    script,
    'sh',
    ...commandFor(remoteApp, { socket, options, setUp: `${setUp}` }),
  ];
  const host = await (tmux ? inTmux : inKit)(t, command, {
    rows: 10,
    cols: 40,
    ...terminalOptions,
  });
  const [link] = await connected;
  t.after(() => link.destroy());
  const lines = createInterface(link).on('error', () => 0);
  const replies = lines[Symbol.asyncIterator]();
  const run = async (fn, argument?) => {
    link.write(`${JSON.stringify([`${fn}`, argument])}\n`);
    return JSON.parse((await replies.next()).value ?? 'null');
  };
  /** Waits until the terminal, with its scrollback, has these rows. It polls, as tmux tells nothing. */
  const shows = async (expected: string[] | (() => Promise<string[]>), view = (rows) => rows) => {
    for (const start = Date.now(); ; await sleep(5)) {
      const wanted = rowsIn((Array.isArray(expected) ? expected : await expected()).join('\n'));
      const rows = view(host.rows());
      if (rows.join('\n') === wanted.join('\n') || Date.now() > start + GIVE_UP_MS)
        return assert.deepEqual(rows, wanted);
    }
  };
  return { ...host, run, shows };
}

/** Draws its number on each row. */
export function fill(c) {
  c.erase();
  for (let y = 0; y < c.LINES; y++) c.mvaddstr(y, 0, `row ${y + 1}`);
  c.refresh();
}
