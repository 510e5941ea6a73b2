// Screens inside the test's own process.
import assert from 'node:assert/strict';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';

/** Opens a screen on a private terminal, until the test ends. */
export function openScreen(t, { labels = -1, color = true, ...options } = {}) {
  const terminal = openTerminal(options);
  t.after(() => terminal.close());
  if (labels >= 0) c.slk_init(labels);
  c.initscr();
  c.noecho();
  c.keypad(c.stdscr, true);
  if (color) {
    c.start_color();
    c.use_default_colors();
  }
  return terminal;
}

/** What a terminal is sent while `act` runs. */
export function sentBy(terminal, act) {
  const before = terminal.output().length;
  act();
  return terminal.output().slice(before);
}

/** What `act` gives, and the reason that it leaves: null if `lastError` still has an older one. */
export function failureOf(act) {
  c.setupterm('', 1);
  const older = c.lastError();
  const result = act();
  return [result, c.lastError() === older ? null : c.lastError()];
}

/** Asserts that `act` gives `ERR`, and leaves a reason of its own that matches. */
export function assertFails(act, reason: RegExp) {
  const [result, given] = failureOf(act);
  assert.equal(result, c.ERR, String(act));
  assert.match(given ?? '', reason, `${act}: ${given}`);
}

export const rowOf = (win, y) => c.mvwinstr(win, y, 0).trimEnd();
export const rowsOf = (win) => Array.from({ length: c.getmaxy(win) }, (_, y) => rowOf(win, y));

export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'ncursesw-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function scratchFile(t) {
  const path = join(scratchFolder(t), 'file');
  const fd = openSync(path, 'w+');
  t.after(() => closeSync(fd));
  return { path, fd, read: () => readFileSync(path, 'latin1') };
}

/** Sets up terminfo alone, with its output going to a file. */
export function setUpTerminal(t, type) {
  const file = scratchFile(t);
  if (c.setupterm(type, file.fd) !== c.OK) throw new Error(c.lastError());
  const terminal = c.cur_term;
  t.after(() => terminal[Symbol.dispose]());
  return file;
}

/** The bytes that a function passes to its `putc`. */
export function collect(call) {
  const bytes = [];
  call((byte) => bytes.push(byte));
  return String.fromCharCode(...bytes);
}

export const cursesError = (code, message = /./) => ({
  name: 'CursesError',
  code: `ERR_CURSES_${code}`,
  message,
});
