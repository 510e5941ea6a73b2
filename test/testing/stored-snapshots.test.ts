// Users commit the text of snapshot(), so it must stay what each release wrote.
// STORE=COMMIT writes the files for a new release.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal, spawnTerminal } from 'ncursesw/testing';
import { RELEASES } from '../releases.ts';

const STYLES = [
  '1',
  '2',
  '3',
  '4',
  '5',
  '7',
  '8',
  '9',
  '53',
  '31',
  '1;92;44',
  '38;5;208',
  '48;2;1;2;3',
  '4;7;35',
];
const TEXT = `${STYLES.map((style) => `\x1b[${style}m${style} x\x1b[0m`).join(' ')}\n世界 e\u0301 \x1b[1m \x1b[42m  \x1b[0m|`;
const SIZE = { rows: 8, cols: 40 };

const SCENES = {
  open() {
    using terminal = openTerminal(SIZE);
    c.slk_init(0);
    c.withScreen((win) => {
      c.addAnsi(win, TEXT);
      c.mvhline(5, 2, c.ACS_HLINE | c.A_STANDOUT, 4);
      c.slk_set(1, 'Help', 0);
      c.slk_noutrefresh();
      c.refresh();
    });
    return terminal.snapshot();
  },
  async spawned() {
    const env = { LANG: 'C.UTF-8' };
    using terminal = await spawnTerminal('printf', ['%s', `${TEXT}\x1b(0lqk`], { ...SIZE, env });
    await terminal.exited;
    return terminal.snapshot();
  },
};

for (const [name, draw] of Object.entries(SCENES)) {
  const pathFor = (release) => new URL(`snapshots/${name}-${release}.txt`, import.meta.url);
  if (process.env.STORE) writeFileSync(pathFor(process.env.STORE), await draw());
  // The first release had no snapshots.
  for (const release of RELEASES.slice(1)) {
    test(`the snapshot of the ${name} terminal is as ${release} stored it`, async () => {
      assert.equal(await draw(), readFileSync(pathFor(release), 'utf8'));
    });
  }
}
