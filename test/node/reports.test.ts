// Mouse and focus reports that are on their way when the screen ends do not reach the shell.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { start } from '../support/pty.ts';
import { commandFor, spawn } from '../support/spawn.ts';

const LINK_DELAY_MS = 50;
/** Prints in hex the line that the next reader of the terminal gets. */
const READ_LINE = 'echo prompt; read -r line; echo "got<$(printf %s "$line" | od -An -tx1)>"';

async function app(c, asks) {
  const { spawnSync } = await import('node:child_process');
  await c.withScreen(async () => {
    if (asks === 'mousemask') c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
    c.addstr('ready');
    const options = { mouse: { mouse: 'move' }, focus: { focus: true } }[asks];
    for await (const { text } of c.events(options)) {
      if (text === 'x') process.exit();
      if (text === 't') throw new Error('thrown');
      if (text === 's')
        c.suspend(() => spawnSync('sh', ['-c', process.env.READ_LINE], { stdio: 'inherit' }));
      if (text === 'q' || text === 'b') {
        if (text === 'b') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
        break;
      }
    }
  });
}

const startInShell = (t, asks) => {
  const shell = ['sh', '-c', `trap : INT; "$@"; ${READ_LINE}`, 'sh'];
  return start(t, [...shell, ...commandFor(app, asks)], { env: { READ_LINE } });
};

/** Sends reports as a terminal behind a slow link would: until it has seen the mode go off. */
function sendReports(t, pty, report) {
  let lastSeenOn = performance.now();
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      const { mouseTrackingMode, sendFocusMode } = pty.emulator.modes;
      if (mouseTrackingMode !== 'none' || sendFocusMode) lastSeenOn = performance.now();
      if (performance.now() - lastSeenOn < 2 * LINK_DELAY_MS) return pty.send(report);
      resolve(clearInterval(timer));
    }, 5);
    t.after(() => clearInterval(timer));
  });
}

const lineRead = async (pty) => (await pty.until(() => /got<(.*)>/.exec(pty.output)))[1].trim();

const REPORTS = { mouse: '\x1b[<35;12;5M', mousemask: '\x1b[<35;12;5M', focus: '\x1b[O' };
const ENDINGS = {
  'the end of the loop': 'q',
  'a busy end': 'b',
  'process.exit': 'x',
  'a throw': 't',
  'Ctrl-C': '\x03',
  suspend: 's',
};

for (const [asks, report] of Object.entries(REPORTS)) {
  describe(`reports for ${asks}`, () => {
    for (const [ending, key] of Object.entries(ENDINGS)) {
      test(`none reaches the shell after ${ending}`, async (t) => {
        const pty = startInShell(t, asks);
        await pty.shows('ready');
        const sent = sendReports(t, pty, report);
        pty.send(key);
        await Promise.all([sent, pty.shows('prompt')]);
        pty.send('a\r');
        assert.equal(await lineRead(pty), '61');
      });
    }
  });
}

test('an app that never asked for reports leaves what was typed ahead to the shell', async (t) => {
  const pty = startInShell(t, 'nothing');
  await pty.shows('ready');
  pty.send('qa');
  await pty.shows('prompt');
  pty.send('b\r');
  assert.equal(await lineRead(pty), '61 62');
});

const quoted = (command) => command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');

async function startInBash(t, line) {
  const bash = ['bash', '--norc', '--noprofile'];
  const terminal = await spawn(t, bash, { env: { PS1: '$ ', HISTFILE: '', APP: line } });
  await terminal.waitFor('$');
  terminal.send('sh -c "$APP"\r');
  await terminal.waitFor('ready');
  return terminal;
}

test('no report reaches the shell after Ctrl-Z', async (t) => {
  const command = commandFor(app, 'mouse');
  const pty = start(t, [
    'bash',
    '--norc',
    '-ic',
    `"$@"; ${READ_LINE}; kill -9 %1`,
    'sh',
    ...command,
  ]);
  await pty.shows('ready');
  const sent = sendReports(t, pty, REPORTS.mouse);
  pty.send('\x1a');
  await Promise.all([sent, pty.shows('prompt')]);
  pty.send('a\r');
  assert.equal(await lineRead(pty), '61');
});

const isStopped = (pid) => /\) T /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
const onLinux = { skip: process.platform !== 'linux' && 'it reads /proc' };

test('Ctrl-Z under a launcher leaves the line editor of bash working', onLinux, async (t) => {
  // The app's signal comes only once the launcher has stopped and bash is at its prompt.
  const late = (c) => {
    c.initscr();
    c.addstr(`ready ${process.pid} ${process.ppid}`);
    c.getch();
  };
  const terminal = await startInBash(t, `${quoted(commandFor(late))}; true`);
  const [, pid, launcher] = /ready (\d+) (\d+)/.exec(terminal.text()).map(Number);
  process.kill(launcher, 'SIGTSTP');
  await terminal.waitFor(() => /Stopped[^]*\$ /.test(terminal.output()));
  process.kill(pid, 'SIGTSTP');
  await terminal.waitFor(() => terminal.output().includes('?1049l') && isStopped(pid));
  // Without line editing, the tty would echo Ctrl-L and Ctrl-A as ^L and ^A.
  terminal.send('\x0cho edited\x01ec');
  await terminal.waitFor('echo edited');
});

test('so does a launcher that stops while late reports are discarded', onLinux, async (t) => {
  const app = (c) => {
    c.initscr();
    c.mousemask(c.ALL_MOUSE_EVENTS);
    c.addstr(`ready ${process.pid} ${process.ppid}`);
    c.getch();
  };
  const terminal = await startInBash(t, `${quoted(commandFor(app))}; true`);
  const [, pid, launcher] = /ready (\d+) (\d+)/.exec(terminal.text()).map(Number);
  process.kill(pid, 'SIGTSTP');
  await terminal.waitFor(() => terminal.output().includes('?1049l'));
  process.kill(launcher, 'SIGTSTP');
  await terminal.waitFor(() => /Stopped[^]*\$ /.test(terminal.output()) && isStopped(pid));
  terminal.send('\x0cho edited\x01ec');
  await terminal.waitFor('echo edited');
});
