import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, existsSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { ROOT } from '../support/compile.ts';
import { cursesError, openScreen, scratchFile, sentBy } from '../support/screen.ts';
import { commandFor, exitCode, spawnApp, spawnChecked } from '../support/spawn.ts';

const { OK, ERR } = c;

test('the variables are live, and initscr gives the same stdscr again', (t) => {
  assert.deepEqual([c.stdscr, c.curscr, c.cur_term], [null, null, null]);
  const terminal = openScreen(t, { rows: 10, cols: 30 });
  assert.deepEqual(
    [c.LINES, c.COLS, c.getmaxyx(c.curscr), c.getmaxyx(c.newscr)],
    [10, 30, [10, 30], [10, 30]],
  );
  assert.equal(c.initscr(), c.stdscr);
  terminal.close();
  assert.deepEqual([c.stdscr, c.COLORS], [null, 0]);
});

test('endwin can be repeated, and refresh resumes', (t) => {
  assert.deepEqual([c.endwin(), c.isendwin()], [ERR, false]);
  const terminal = openScreen(t);
  c.addstr('kept');
  c.refresh();
  assert.deepEqual([c.endwin(), c.isendwin()], [OK, true]);
  assert.equal(
    sentBy(terminal, () => assert.equal(c.endwin(), OK)),
    '',
  );
  assert.match(sentBy(terminal, c.refresh), /\?1049h.*kept/s);
  assert.equal(c.isendwin(), false);
});

test('newterm draws on any descriptors, which stay the caller’s', (t) => {
  const file = scratchFile(t);
  const [output, input] = [openSync(file.path, 'w'), openSync('/dev/null', 'r')];
  using screen = c.newterm('vt100', output, input);
  closeSync(output);
  closeSync(input);
  c.addstr('to a file');
  c.refresh();
  assert.match(file.read(), /to a file/);
  assert.deepEqual([c.set_term(screen), c.cbreak(), c.endwin()], [screen, ERR, ERR]);
  assert.match(c.lastError(), /not a tty/);
});

test('one screen lives at a time, and a refused newterm leaves it working', (t) => {
  const terminal = openScreen(t);
  for (const type of ['xterm', 'no-such-terminal', 'lpr'])
    assert.throws(() => c.newterm(type, 1, 0), cursesError('SCREEN_OPEN'));
  c.addstr('fine');
  assert.match(sentBy(terminal, c.refresh), /fine/);
});

test('delscreen frees everything under it, and initscr works again', (t) => {
  openScreen(t);
  const [old, screen, terminal] = [c.stdscr, c.set_term(null), c.cur_term];
  const child = c.derwin(c.newwin(5, 5, 0, 0), 2, 2, 0, 0);
  c.delscreen(screen);
  for (const use of [
    () => c.wrefresh(old),
    () => c.delwin(child),
    () => c.delscreen(screen),
    () => c.set_term(screen),
    () => c.set_curterm(terminal),
  ]) {
    assert.throws(use, cursesError('DELETED'));
  }
  assert.notEqual(c.initscr(), old);
  assert.equal(c.addstr('again'), OK);
});

test('an unusable terminal or descriptor is an error that says what to do', () => {
  assert.throws(
    () => c.newterm('no-such-terminal', 1, 0),
    cursesError('TERMINAL', /TERM="no-such-terminal".*entries \(.*(ncurses|terminfo)/),
  );
  for (const type of ['lpr', 'unknown', 'ibm327x'])
    assert.throws(() => c.newterm(type, 1, 0), cursesError('TERMINAL', /printing or generic/));
  assert.throws(() => c.newterm('x'.repeat(9000), 1, 0), cursesError('TERMINAL'));
  assert.throws(() => c.newterm('xterm', 999, 0), cursesError('CREATE', /descriptors/));
  assert.equal(c.cur_term, null);
});

for (const [term, expected] of [
  [undefined, /ERR_CURSES_TERMINAL initscr: TERM is not set/],
  ['nonsense', /ERR_CURSES_TERMINAL initscr: TERM="nonsense"/],
  ...['xterm-ghostty-next', 'wezterm-next', 'foot-next'].map((name) => [
    name,
    /opened xterm-256color/,
  ]),
  ['tmux-next', /opened tmux-256color/],
]) {
  test(`initscr with TERM=${term} never exits`, async (t) => {
    const app = (c) => {
      try {
        console.log('opened', c.withScreen(c.termname));
      } catch (error) {
        console.log(error.code, error.message);
      }
    };
    const terminal = await spawnApp(t, app, { env: { TERM: term } });
    assert.equal((await terminal.exited).code, 0);
    assert.match(terminal.text(), expected);
  });
}

test('a size in the environment pins the screen, unless use_env or use_tioctl says otherwise', async (t) => {
  const app = (c) => {
    const size = () => c.withScreen(() => `${c.LINES}x${c.COLS}`);
    const sizes = [size()];
    c.use_env(false);
    sizes.push(size());
    c.use_tioctl(true);
    sizes.push(size());
    c.use_env(true);
    c.use_tioctl(false);
    process.env.LINES = '99999';
    try {
      console.log(...sizes, size());
    } catch (error) {
      console.log(...sizes, error.code);
    }
  };
  // ncurses 6.5 cuts a size from the environment to 512.
  const terminal = await spawnApp(t, app, {
    rows: 30,
    cols: 90,
    env: { LINES: '7', COLUMNS: '20' },
  });
  await terminal.waitFor(/7x20 24x80 30x90 (ERR_CURSES_CREATE|512x20)/);
});

test('filter keeps the screen to one line', (t) => {
  c.filter();
  const terminal = openScreen(t);
  assert.equal(c.LINES, 1);
  terminal.close();
  c.nofilter();
  openScreen(t, { labels: 0 });
  assert.equal(c.LINES, 23);
});

test('ripoffline reserves lines, whose windows cannot be deleted', (t) => {
  const lines = [];
  for (const line of [1, -1, 1, 1, 1])
    assert.equal(
      c.ripoffline(line, (win, cols) => lines.push([win, cols])),
      OK,
    );
  assert.equal(c.ripoffline(1, assert.fail), ERR);
  const terminal = openScreen(t);
  assert.deepEqual([c.LINES, lines.map(([, cols]) => cols)], [19, Array(5).fill(80)]);
  const [bottom] = lines[1];
  c.waddstr(bottom, 'status');
  assert.equal(c.delwin(bottom), ERR);
  terminal.resize(10, 40);
  c.refresh();
  assert.equal(terminal.text().split('\n')[9], 'status');
  assert.throws(() => c.ripoffline(1, assert.fail), cursesError('SCREEN_OPEN'));
});

test('a ripped-off line of an earlier screen does not trouble a resize', () => {
  using terminal = openTerminal();
  c.ripoffline(-1, () => 0);
  c.withScreen(() => assert.equal(c.LINES, 23));
  c.withScreen(() => assert.deepEqual([c.resizeterm(10, 40), c.refresh(), c.LINES], [OK, OK, 10]));
  assert.equal(terminal.text().split('\n').length, 10);
});

test('importing touches neither the terminal nor the signals', async (t) => {
  const app = () => {
    process.exitCode = process.eventNames().filter((name) => /^SIG/.test(String(name))).length;
  };
  const terminal = await spawnChecked(t, commandFor(app));
  assert.deepEqual([await terminal.exited, terminal.output()], [exitCode(0), '']);
});

const STATUS = '/proc/self/status';

test('importing installs no native signal handler', { skip: !existsSync(STATUS) }, () => {
  const caughtAfter = (statement) => {
    const script = `${statement}; console.log(/SigCgt.*/.exec(fs.readFileSync('${STATUS}'))[0])`;
    return execFileSync(process.execPath, ['-e', `(async () => { ${script} })()`], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  };
  const open = "const fd = fs.openSync('/dev/null', 'r+'); c.newterm('vt100', fd, fd)";
  const load = "const c = await import('ncursesw')";
  assert.equal(caughtAfter(load), caughtAfter(''));
  assert.notEqual(caughtAfter(`${load}; ${open}`), caughtAfter(''));
});

test('curses_version names the library', () => {
  assert.match(c.curses_version(), /^ncurses 6\.\d/);
});
