// editLine beside the editors that its users know: Node's readline, and bash.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';
import { GIVE_UP_MS } from '../support/spawn.ts';
import { lacksTmux, privateTmux } from '../support/tmux.ts';
import { skipWithout } from '../support/tools.ts';

const [BACK, UNDO] = ['\x02', '\x1f'];

function edited(terminal, keys: string, options?) {
  terminal.send(`${keys}\r`);
  return c.editLine(c.stdscr, options);
}

/** The text before and after the cursor, once Tab has been pressed. */
async function completedByNode(keys: string, completer) {
  const [input, output] = [new PassThrough(), new PassThrough().resume()];
  const reader = createInterface({ input, output, completer, terminal: true });
  for (const key of `${keys}\t`) input.write(key);
  await turn();
  reader.close();
  return [reader.line.slice(0, reader.cursor), reader.line.slice(reader.cursor)];
}

for (const [form, completerOf] of [
  ['returns', (answer) => (line) => answer(line)],
  ['calls back', (answer) => (line, done) => queueMicrotask(() => done(null, answer(line)))],
]) {
  test(`a completer that ${form} means what it means in readline`, async (t) => {
    const terminal = openScreen(t);
    const word = fc.string({ unit: fc.constantFrom(...'aaabé'), maxLength: 4 });
    const matchLists = fc.option(fc.array(word, { maxLength: 3 }), { freq: 20 });
    const property = async (before, after, matches, length) => {
      const substring = before.slice(Math.max(before.length - length, 0));
      const asked = [];
      const completer = completerOf((line) => (asked.push(line), [matches, substring]));
      const keys = before + after + BACK.repeat(after.length);
      const [left, right] = await completedByNode(keys, completer);
      // Where readline has nothing to change and would list the matches, editLine offers the first.
      const first = matches?.find((match) => match !== '' && match.startsWith(substring));
      const offered = left === before ? (first?.slice(substring.length) ?? '') : '';
      assert.equal(
        await edited(terminal, `${keys}\t|`, { completer }),
        `${left}${offered}|${right}`,
      );
      assert.deepEqual(asked, [before, before]);
    };
    await fc.assert(fc.asyncProperty(word, word, matchLists, fc.nat(4), property), {
      seed: 1,
      numRuns: 400,
      examples: [['xyz', '', ['help', 'quit'], 3]],
    });
  });
}

/** Reads each line with `read -e`, and adds it to a file. */
const READ_LINES = `bind 'set bind-tty-special-chars off' 2>/dev/null; stty -icanon -iexten
  while IFS= read -erp 'ready ' line; do printf '%s\\n' "$line" >> lines; done`;

async function editedByBash(t, cases: string[]) {
  const { tmux, folder } = privateTmux(t);
  const lines = () => readFileSync(join(folder, 'lines'), 'utf8').split('\n').slice(0, -1);
  const until = async (condition) => {
    for (const end = Date.now() + GIVE_UP_MS; !condition(); await sleep(10))
      assert.ok(Date.now() < end, String(condition));
  };
  writeFileSync(join(folder, 'lines'), '');
  writeFileSync(join(folder, 'keys'), cases.map((keys) => `${keys}\r`).join(''));
  tmux('new-session', '-d', 'env', 'INPUTRC=/dev/null', 'bash', '--norc', '-c', READ_LINES);
  await until(() => tmux('capture-pane', '-p').includes('ready'));
  tmux('load-buffer', 'keys', ';', 'paste-buffer');
  await until(() => lines().length === cases.length);
  return lines();
}

test('kills and undo work as in bash', { skip: lacksTmux || skipWithout('bash') }, async (t) => {
  const kills = ['\x17', '\x15', '\x0b', '\x1bd', '\x1b\x7f'];
  // Text that is typed ahead does not end a run of kills in bash, so Ctrl-@ follows it to do that.
  const others = [
    'ab \0',
    'c\0',
    ' d/e\0',
    BACK,
    '\x06',
    '\x01',
    '\x05',
    '\x1bb',
    '\x7f',
    '\x14',
    '\x19',
  ];
  const keys = fc.array(fc.constantFrom(...kills, ...others, UNDO, UNDO), {
    maxLength: 16,
    size: 'max',
  });
  const cases = [
    'a b\x17\x05\x17\x19',
    `${'abcde'.repeat(9)}${UNDO}`,
    // Bash remembers a kill from the line before, so each case starts with one of its own.
    ...fc
      .sample(keys, { seed: 1, numRuns: 300 })
      .map((each) => `z\x15one two \0${each.join('')}|\x19`),
  ];
  const lines = await editedByBash(t, cases);
  const terminal = openScreen(t);
  for (const [index, typed] of cases.entries())
    assert.equal(await edited(terminal, typed), lines[index], JSON.stringify(typed));
});
