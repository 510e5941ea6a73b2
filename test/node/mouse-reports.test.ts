// No byte of a mouse report is read as a key, by any reader and wherever the report is cut.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';
import { commandFor, GIVE_UP_MS, spawn } from '../support/spawn.ts';

/** `send` takes a byte that is not ASCII as a lone surrogate. */
const byte = (value) => String.fromCharCode((value & 0xff) + (value & 0x80 ? 0xdc00 : 0));
const FORMS = {
  SGR: (isPress, column, row) => `\x1b[<0;${column};${row}${isPress ? 'M' : 'm'}`,
  urxvt: (isPress, column, row) => `\x1b[${isPress ? 32 : 35};${column};${row}M`,
  X10: (isPress, column, row) =>
    `\x1b[M${isPress ? ' ' : '#'}${byte(32 + column)}${byte(32 + row)}`,
};
/** The terminal's column and row, then `x` and `y`. In the X10 form, -5 and 251 are both ESC. */
const RELEASES = [
  [-2, 5, 0, 4],
  [7, -3, 6, 0],
  [0, 0, 0, 0],
  [-5, -5, 0, 0],
  [200, 90, 199, 89],
];

/** A program of its own, because getch blocks while it has a part of a report. */
function getchApp(c, mask) {
  c.initscr();
  c.raw();
  c.noecho();
  c.keypad(c.stdscr, true);
  c.set_escdelay(60_000);
  c.mousemask(mask);
  const actions = {
    [c.BUTTON1_PRESSED]: 'press',
    [c.BUTTON1_RELEASED]: 'release',
    [c.BUTTON1_CLICKED]: 'click',
  };
  const show = ({ bstate, x, y }) => `${actions[bstate]} ${x} ${y}`;
  for (let round = 0, seen = []; ; round++) {
    c.erase();
    c.addstr(`round ${round}: ${seen.join()}.`);
    for (seen = []; seen.at(-1) !== 'q';) {
      const key = c.getch();
      seen.push(key === c.KEY_MOUSE ? show(c.getmouse()) : c.keyname(key));
    }
  }
}

async function sendApart(terminal, chunks) {
  // With no keys, press only waits until what was sent has been read.
  for (const chunk of chunks) await (terminal.send(chunk), terminal.press());
  terminal.send('q');
}

/** Each reader gives a function that sends chunks and then `q`, and returns what was read. */
async function openGetch(t, { mask = 0, term = 'xterm-256color' }, cols = 80) {
  const terminal = await spawn(t, commandFor(getchApp, mask), { term, cols });
  await terminal.waitFor('round 0: .');
  let round = 0;
  return async (chunks) => {
    await sendApart(terminal, chunks);
    const result = new RegExp(`round ${++round}: (.*q)\\.`);
    await terminal.waitFor(result);
    return result.exec(terminal.text())[1].split(',');
  };
}

function openEvents(t, { mask = 0, mouse }, cols = 80) {
  const terminal = openScreen(t, { cols });
  c.raw();
  c.set_escdelay(60_000);
  c.mousemask(mask);
  const loop = c.events({ mouse, signal: AbortSignal.timeout(GIVE_UP_MS) });
  const readAll = async () => {
    const seen = [];
    while (seen.at(-1) !== 'q') {
      const { name, action, x, y } = (await loop.next()).value;
      seen.push(name ?? `${action} ${x} ${y}`);
    }
    return seen;
  };
  return async (chunks) => (await Promise.all([readAll(), sendApart(terminal, chunks)]))[0];
}

const EVERY_FORM = Object.keys(FORMS);
const MASK = c.BUTTON1_PRESSED | c.BUTTON1_RELEASED;
const READERS = [
  // As in C, getch knows only the form that the entry names.
  { name: 'getch', open: openGetch, mask: MASK, forms: ['SGR'] },
  { name: 'getch', open: openGetch, mask: MASK, forms: ['X10'], term: 'screen' },
  { name: 'getch with no mask', open: openGetch, forms: ['SGR'], isDeaf: true },
  { name: 'events with a mask', open: openEvents, mask: MASK },
  { name: 'events with the option', open: openEvents, mouse: 'drag' },
  { name: 'events with both', open: openEvents, mouse: 'drag', mask: MASK },
  { name: 'events with neither', open: openEvents, isDeaf: true },
];

for (const setup of READERS) {
  const { name, open, forms = EVERY_FORM, isDeaf } = setup;
  for (const form of forms) {
    const report = FORMS[form];
    // In C, some terminals report a negative position for a drag out of the window. The event is
    // then lost, or its position is off the screen.
    test(`${name}: a release outside the window is a release, in the ${form} form`, async (t) => {
      const read = await open(t, setup);
      for (const [column, row, x, y] of RELEASES) {
        const release = report(false, column, row);
        for (let cut = 0; cut < release.length; cut++) {
          const chunks = [report(true, 3, 3) + release.slice(0, cut), release.slice(cut)];
          const expected = isDeaf ? ['q'] : ['press 2 2', `release ${x} ${y}`, 'q'];
          assert.deepEqual(await read(chunks), expected, JSON.stringify(chunks));
        }
      }
    });
  }
  if (forms.includes('SGR')) {
    test(`${name}: a broken report types nothing`, async (t) => {
      const read = await open(t, setup);
      for (const body of ['0;;M', '0;1m', '0;--1;1m', '0;4294967294;1m', `${'1;'.repeat(38)}M`])
        assert.deepEqual(await read([`\x1b[<${body}`]), ['q'], body);
    });
  }
  if (forms.includes('X10') && !isDeaf) {
    test(`${name}: an X10 column past 223 wraps on a screen that has it`, async (t) => {
      const read = await open(t, setup, 300);
      const click = FORMS.X10(true, 230, 1) + FORMS.X10(false, 251, 1);
      assert.deepEqual(await read([click]), ['press 229 0', 'release 250 0', 'q']);
    });
  }
}

for (const [name, open] of Object.entries({ getch: openGetch, events: openEvents })) {
  test(`${name}: a click is a click wherever it is cut`, async (t) => {
    const read = await open(t, { mask: c.BUTTON1_CLICKED });
    const click = FORMS.SGR(true, 3, 3) + FORMS.SGR(false, 3, 3);
    for (let cut = 1; cut < click.length; cut++) {
      const chunks = [click.slice(0, cut), click.slice(cut)];
      assert.deepEqual(await read(chunks), ['click 2 2', 'q'], JSON.stringify(chunks));
    }
  });
}
