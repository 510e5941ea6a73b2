// A program with a screen, on its main thread or in a worker, that runs what the test sends it.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { startApp } from '../support/pty.ts';
import { scratchFolder } from '../support/screen.ts';

async function serve(c, { socket, options, modern }) {
  const link = process.getBuiltinModule('node:net').connect(socket);
  const lines = process.getBuiltinModule('node:readline').createInterface(link);
  const requests = lines[Symbol.asyncIterator]();
  const [menu, form] = [await import('ncursesw/menu'), await import('ncursesw/form')];
  if (modern) c.useModernTerminal(modern);
  const answer = (result) => link.write(`${JSON.stringify(result ?? null)}\n`);
  const run = async () => {
    const kept = { menu, form, loops: [], suspends: [] };
    c.nodelay(c.stdscr, true);
    c.refresh();
    answer();
    for (;;) {
      const [source, argument] = JSON.parse((await requests.next()).value);
      const result = await (0, eval)(`const __name = (f) => f; (${source})`)(c, kept, argument);
      if (result === 'return' || result === 'reopen') return result;
      answer(result);
    }
  };
  do c.slk_init(0);
  while ((await c.withScreen(run, options)) === 'reopen');
  link.destroy();
}

/** The main thread runs each function that the worker posts to it. */
function serveInWorker(_, { source, ...setup }) {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const code = `const __name = (f) => f; import('ncursesw').then((c) => (${source})(c, ${JSON.stringify(setup)}))`;
  const worker = new Worker(code, { eval: true, execArgv: [] });
  worker.on('message', (posted) => (0, eval)(posted)(worker));
}

/**
 * `run` calls a function in the program, with the package, an object that lasts as long as the
 * screen, and an argument. It closes the screen if it returns 'return', and 'reopen' opens another.
 */
export async function startRemote(t, { inWorker = false, ...setup }) {
  const socket = `${scratchFolder(t)}/socket`;
  const server = createServer().listen(socket);
  t.after(() => server.close());
  const pty = startApp(t, inWorker ? serveInWorker : serve, {
    argument: { socket, source: `${serve}`, ...setup },
    env: { COLORTERM: 'truecolor' },
  }).answering();
  const connected = once(server, 'connection').then(([link]) => {
    t.after(() => link.destroy());
    const lines = createInterface(link).on('error', () => 0);
    const replies = lines[Symbol.asyncIterator]();
    return replies.next().then(() => ({ link, replies }));
  });
  const run = async (fn, argument?) => {
    const { link, replies } = await connected;
    link.write(`${JSON.stringify([`${fn}`, argument])}\n`);
    return JSON.parse((await replies.next().catch(() => ({}))).value ?? 'null');
  };
  return { pty, run };
}
