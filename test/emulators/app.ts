// An app that a test starts from the shell of a real emulator, and then tells what to run.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { remoteApp } from '../inline/support.ts';
import { commandFor } from '../support/spawn.ts';

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** `run` calls a function in the app. If that returns 'return', so does `withScreen`'s function. */
export async function startApp(t, window, options, { before = ':', setUp = () => 0 } = {}) {
  const socket = `${window.folder}/app.socket`;
  const server = createServer().listen(socket);
  t.after(() => server.close());
  const command = commandFor(remoteApp, { socket, options, setUp: `${setUp}` }).map(quoted);
  writeFileSync(`${window.folder}/app`, `clear; ${before}; exec ${command.join(' ')}`);
  window.type('sh ~/app\n');
  const [link] = await once(server, 'connection');
  server.close();
  t.after(() => link.destroy());
  const lines = createInterface(link).on('error', () => 0);
  const replies = lines[Symbol.asyncIterator]();
  return async (fn, argument?) => {
    link.write(`${JSON.stringify([`${fn}`, argument])}\n`);
    return JSON.parse((await replies.next()).value ?? 'null');
  };
}

/** The shell must echo, edit and run a line, with nothing stray in it. */
export async function assertShellWorks(window) {
  await window.shows(/(^|\n)\$$/);
  window.type('echo $((6 * 8');
  window.press('BackSpace', '7', 'End');
  window.type('))\n');
  await window.shows(/(^|\n)\$ echo \$\(\(6 \* 7\)\)\n42\n\$$/);
}
