// What is withheld from a terminal that is known by its environment, and what is added for it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, sentBy } from '../support/screen.ts';
import { MODERN } from './support.ts';

const XTERM = { XTERM_VERSION: 'XTerm(379)' };
const VTE = { VTE_VERSION: '7006' };
const KONSOLE = { KONSOLE_VERSION: '221203' };
const JETBRAINS = { TERMINAL_EMULATOR: 'JetBrains-JediTerm' };

function open(t, { term = 'xterm-256color', env = {}, wishes = {} }) {
  c.useModernTerminal(wishes);
  return openScreen(t, { term, env: { ...MODERN, ...env } });
}

/** Debian adds urxvt's entry, and other databases may lack it. */
function needs(term) {
  if (term === undefined) return {};
  const isKnown = c.setupterm(term, 1) === c.OK;
  if (isKnown) c.del_curterm(c.cur_term);
  return { skip: !isKnown };
}
const URXVT = 'rxvt-unicode-256color';

for (const [setup, code] of [
  [{}, '4:3'],
  [{ env: XTERM }, '4'],
  [{ env: JETBRAINS }, '4'],
  ...[URXVT, 'st-256color', 'putty-256color'].map((term) => [{ term }, '4']),
  [{ env: XTERM, wishes: { highlights: true } }, '4:3'],
  [{ env: { ...XTERM, ...VTE } }, '4:3'],
  [{ env: { ...XTERM, TMUX: '/socket,1,0' } }, '4:3'],
  [{ env: XTERM, term: 'alacritty' }, '4:3'],
]) {
  test(`${JSON.stringify(setup)} gets SGR ${code} for a curl`, needs(setup.term), (t) => {
    const terminal = open(t, setup);
    c.attron(c.A_UNDERCURL);
    c.addstr('x');
    assert.equal(/\[(4|4:3)m/.exec(sentBy(terminal, c.refresh))?.[1], code);
  });
}

for (const [env, result] of [
  [VTE, c.ERR],
  [KONSOLE, c.ERR],
  [JETBRAINS, c.ERR],
  [{ KONSOLE_VERSION: '240800' }, c.OK],
  [{ ...VTE, TMUX: '/socket,1,0' }, c.OK],
  [{ ...VTE, TERM_PROGRAM: 'vscode' }, c.OK],
]) {
  test(`copyToClipboard gives ${result} with ${JSON.stringify(env)}`, (t) => {
    open(t, { env });
    assert.equal(c.copyToClipboard('text'), result);
  });
}

test("Konsole's cursor is kept in place when the kitty protocol ends", (t) => {
  const terminal = open(t, { env: KONSOLE, wishes: { keys: true } });
  assert.match(sentBy(terminal, c.nocbreak), /\x1b7\x1b\[<u\x1b8$/);
});

test('xterm sends Alt as Escape while events are read, and gets its setting back', async (t) => {
  const terminal = open(t, { env: XTERM });
  c.refresh();
  assert.doesNotMatch(terminal.output(), /1036/);
  await c.nextEvent({ timeout: 0 });
  c.endwin();
  assert.deepEqual(terminal.output().match(/1036./g), ['1036s', '1036h', '1036r']);
});

test("urxvt's keypad navigates, and its cursor has shapes", needs(URXVT), async (t) => {
  const terminal = open(t, { term: URXVT });
  const names = [];
  for (const final of 'wxyt') {
    terminal.send(`\x1bO${final}`);
    names.push((await c.nextEvent()).name);
  }
  assert.deepEqual(names, ['home', 'up', 'pageup', 'left']);
  assert.equal(c.setCursorShape('bar'), c.OK);
});
