// The output of real programs on a pty, in a window and in xterm.js.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import fc from 'fast-check';
import { openScreen, scratchFolder } from '../support/screen.ts';
import { spawn } from '../support/spawn.ts';
import { skipWithout } from '../support/tools.ts';
import { cutAt, scrollingPad, streamInto, terminalRows, windowRows } from './support.ts';

const [ROWS, COLS] = [120, 60];
const GIT = 'git -c user.name=a -c user.email=a@example.org -c color.ui=always --no-pager';
const PROGRAMS = {
  git: `git init -q; git add .; ${GIT} commit -m first; ${GIT} log --stat -p; ${GIT} clone --no-local . b`,
  ls: 'mkdir 日本語; ln -s none broken; ls -l --color=always --hyperlink=always . /dev/null',
  grep: 'grep -n --color=always int bad.c',
  gcc: 'gcc -Wall -c bad.c',
  npm: 'export npm_config_loglevel=notice; npm init -y; CI= npm --offline --progress install --no-audit; npm run missing',
  curl: 'curl -o a "$0"; curl -# -o b "$0"',
  wget: 'wget --progress=bar:force "$0"',
  tput: 'tput bold; printf ok; tput sgr0; tput setaf 2; printf " 10%%"; tput cub 3; tput el; echo',
};

async function outputOf(t, script, term) {
  const cwd = scratchFolder(t);
  writeFileSync(`${cwd}/bad.c`, 'int main() {\n\tint 世界;\n\treturn missing(1 +);\n}\n');
  writeFileSync(`${cwd}/a.1`, '.TH A 1\n.SH NAME\n.B bold\nand\n.I slanted\n');
  const server = createServer((_, response) => response.end(Buffer.alloc(1e6)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/file`;
  const env = { no_proxy: '127.0.0.1', HOME: cwd };
  const terminal = await spawn(t, ['sh', '-c', script, url], { cwd, term, cols: COLS, env });
  await terminal.exited;
  return Buffer.from(terminal.output());
}

async function streamed(t, bytes) {
  openScreen(t);
  const pad = scrollingPad(ROWS, COLS);
  await streamInto(
    pad,
    cutAt(bytes, fc.sample(fc.nat(), { seed: 1, numRuns: 200, unbiased: true })),
  );
  return windowRows(pad);
}

for (const term of ['xterm-256color', 'tmux-256color', 'linux']) {
  for (const [name, script] of Object.entries(PROGRAMS)) {
    test(`${name} on ${term}`, { skip: skipWithout(name) }, async (t) => {
      const bytes = await outputOf(t, script, term);
      assert.match(`${bytes}`, /\x1b|\r[^\n]/);
      // xterm.js reports a link as underlined.
      const withoutLinks = `${bytes}`.replace(/\x1b\]8;.*?(?:\x07|\x1b\\)/g, '');
      assert.deepEqual(await streamed(t, bytes), await terminalRows(withoutLinks, ROWS, COLS));
    });
  }

  test(`man on ${term} looks as it does through ul`, { skip: skipWithout('man') }, async (t) => {
    const man = 'GROFF_NO_SGR=1 MAN_KEEP_FORMATTING=1 man -l a.1';
    const bytes = await outputOf(t, `${man} | cat`, term);
    assert.match(`${bytes}`, /b[\b]b/);
    const expected = await terminalRows(await outputOf(t, `${man} | ul -t xterm`), ROWS, COLS);
    assert.deepEqual(await streamed(t, bytes), expected);
  });
}
