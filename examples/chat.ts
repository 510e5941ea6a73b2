// A chat client. With no port it starts a server of its own.
// Usage: chat [PORT]
import { once } from 'node:events';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import * as c from 'ncursesw';
import { CHANNELS, HOST, type Message, startServer } from './chat/server.js';
import { ChatView } from './chat/view.js';

const COMMANDS = [...CHANNELS.map((name) => `/join ${name}`), '/dark', '/light', '/quit'];
const WHEEL_ROWS = 3;
const OWN_PASSWORD = 'curses';
const [port] = process.argv.slice(2);

async function startOwnServer(): Promise<number> {
  const server = await startServer(OWN_PASSWORD);
  let build = 0;
  setInterval(() => {
    const text = `Build ${++build} has \x1b[32mpassed\x1b[0m. Type / and Tab for the commands, and scroll with the wheel or PgUp.`;
    server.broadcast({ channel: build % 3 === 0 ? 'builds' : 'general', from: 'bot', text });
  }, 2000).unref();
  return server.port;
}

const socket = connect(Number(port ?? (await startOwnServer())), HOST);
await once(socket, 'connect');
const replies = createInterface(socket)[Symbol.asyncIterator]();
const send = (value: object): boolean => socket.write(`${JSON.stringify(value)}\n`);

function onEvent(view: ChatView, event: c.CursesEvent): boolean {
  const name = event.type === 'key' ? event.name : event.type === 'mouse' ? event.action : '';
  const page = Math.max(c.LINES - 2, 1);
  const rows = { pageup: page, pagedown: -page, 'wheel-up': WHEEL_ROWS, 'wheel-down': -WHEEL_ROWS }[
    name
  ];
  if (rows !== undefined) view.scroll(rows);
  if (event.type === 'resize') view.layOut();
  return rows !== undefined || event.type === 'resize';
}

async function logIn(view: ChatView, options: c.EditLineOptions): Promise<boolean> {
  const question = port === undefined ? `Password (it is "${OWN_PASSWORD}"): ` : 'Password: ';
  for (let prompt = question; ; prompt = `Wrong. ${question}`) {
    view.ask(prompt);
    const password = await c.editLine(view.input, { ...options, mask: '*' });
    if (password === null) return false;
    send({ password });
    if ((await replies.next()).value === 'true') return true;
  }
}

async function receive(view: ChatView, closed: AbortSignal): Promise<never> {
  for await (const line of replies) if (!closed.aborted) view.add(JSON.parse(line) as Message);
  throw new Error('the server has closed the connection');
}

async function chat(): Promise<void> {
  c.mousemask(c.BUTTON4_PRESSED | c.BUTTON5_PRESSED);
  c.setCursorShape('bar');
  const view = new ChatView((await c.terminalColors())?.dark === false ? 'light' : 'dark');
  const failure = new AbortController();
  const options: c.EditLineOptions = {
    signal: failure.signal,
    onEvent: (event) => onEvent(view, event),
  };
  if (!(await logIn(view, options))) return;
  view.join(view.channel);
  receive(view, c.screenSignal()).catch((error: unknown) => failure.abort(error));
  const history: string[] = [];
  for (;;) {
    view.ask('> ');
    const line = await c.editLine(view.input, {
      ...options,
      history,
      completer: (start) => [COMMANDS.filter((command) => command.startsWith(start)), start],
    });
    if (line === null || line === '/quit') return;
    if (line === '') continue;
    history.unshift(line);
    if (line.startsWith('/join ')) view.join(line.slice('/join '.length));
    else if (line === '/dark' || line === '/light')
      view.theme = line === '/dark' ? 'dark' : 'light';
    else send({ channel: view.channel, from: process.env.USER ?? 'me', text: line });
  }
}

try {
  c.useModernTerminal();
  await c.withScreen(chat, { nonBlocking: true });
} catch (error) {
  console.error(`chat: ${(error as Error).message}`);
  process.exitCode = 1;
}
socket.destroy();
