// Edits one long line of non-ASCII text. The workload is a name from KEYS, and `-masked` if wanted.
import { openSync, writeFileSync } from 'node:fs';
import * as c from 'ncursesw';
import { frames, report, workload } from './work.js';

const size = Number(frames);
const text = 'é世я🙂'.repeat(size / 4);
const KEYS: Record<string, { initial: string; keys: string; expected: string }> = {
  typed: { initial: '', keys: text, expected: text },
  pasted: { initial: '', keys: `\x1b[200~${text}\x1b[201~`, expected: text },
  inserted: { initial: text, keys: `\x01${text}`, expected: text + text },
  deleted: { initial: text, keys: '\x7f'.repeat(size), expected: '' },
};

const [name = '', masked] = workload.split('-');
const { initial, keys, expected } = KEYS[name] as (typeof KEYS)[string];
const path = `${import.meta.dirname}/keys`;
writeFileSync(path, `${keys}\r`);
const screen = c.newterm(null, 1, openSync(path, 'r'));
const start = performance.now();
const line = await c.editLine(c.stdscr, { initial, mask: masked && '*' });
const microseconds = (performance.now() - start) * 1000;
c.endwin();
c.delscreen(screen);
if (line !== expected) throw new Error('the line is not what was typed');
report(microseconds);
