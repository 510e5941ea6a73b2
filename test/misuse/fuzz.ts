// Calls the whole API at random. It fails by crashing, by hanging, or on an exception that the
// package does not promise. Usage: fuzz FIRST_SEED ROUNDS. TRACE=1 prints each call first.
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { FUNCTIONS, furnish, isPromised, kindOf, library } from './api.ts';
import { KIT_CALLS } from './kit.ts';
import { KEYS, TERMS, Values } from './values.ts';

const CALLS_PER_ROUND = 1000;
const THEMES = [
  /./,
  /menu|item/,
  /form|field/,
  /driver|_buffer|field_opts|max_field|_just|link_f/,
  /add|ins|del[cel]|scr[ol]|erase|line|border|copy|over|bkg/,
  /pair|color|attr/,
  /win$|pad|resize|panel/,
  /get|mouse|key/,
  /event|editLine|suspend|screenSignal|mouse|unget|resize|win$/i,
  /[Aa]nsi|rgb|Style|Color|Pair|Width|str$|suspend|Modern/,
];
const ALWAYS = /refresh|addstr|_driver$/;
const DISRUPTIVE = /^(delscreen|withScreen|flash|endwin|newterm|filter|free_|del_panel|unpost_)/;
class FromCallback extends Error {}

const folder = mkdtempSync(join(tmpdir(), 'ncursesw-'));
const dump = join(folder, 'dump');

/** Keeps a call from taking long or much memory for the good reason that it was asked to. */
function isAffordable(name, args, terminal, values) {
  if (/^(napms|delay_output)$/.test(name)) return !(typeof args[0] === 'number' && args[0] > 1);
  if (name === 'tputs') return !(typeof args[1] === 'number' && args[1] > 5);
  if (/^(newwin|newpad|wresize|resize_?term|new_field)$/.test(name)) {
    const [rows, cols, , , , buffers = 0] = args
      .slice(name === 'wresize' ? 1 : 0)
      .map((n) => (typeof n === 'number' ? n || 40 : 1));
    const cells = rows * cols * (name === 'new_field' ? buffers : 1);
    return !(cells > 300_000 && cells <= 2 ** 25);
  }
  if (
    /get(ch|_wch|n?_?w?str)$|scanw$|^events|^nextEvent|^editLine/.test(name) &&
    c.stdscr &&
    !name.startsWith('t')
  ) {
    terminal.send(values.join(KEYS, 6));
    c.cbreak();
    c.set_escdelay(0);
    c.mouseinterval(values.below(2));
    for (const win of [c.stdscr, args[0]]) attempt('wtimeout', [win, 0]);
  }
  return true;
}

function attempt(name, args, owner = library) {
  const judge = (error) => {
    if (error instanceof FromCallback || isPromised(name, error)) return undefined;
    throw new Error(`${name}(${inspect(args, { maxStringLength: 40 })})`, { cause: error });
  };
  try {
    const result = owner[name](...args);
    return result instanceof Promise ? result.catch(judge) : result;
  } catch (error) {
    return judge(error);
  }
}

/** A loop over events does nothing until it is read. */
async function readEvents(loop, count, onEvent) {
  while (count-- > 0 && (await attempt('events', [], { events: () => loop.next() }))?.value)
    onEvent();
  await loop.return();
}

function useKit(terminal, values) {
  const name = values.pick(Object.keys(KIT_CALLS));
  const args = KIT_CALLS[name](values).map(values.spoil);
  if (process.env.TRACE)
    writeSync(2, `terminal.${name}(${args.map(values.describe).join(', ')})\n`);
  calls++;
  return attempt(name, args, terminal);
}

const isModern = (seed: number) => seed % 2 === 0;

async function round(seed: number) {
  const values = new Values(seed);
  using terminal = openTerminal({ term: values.pick(TERMS), rows: 12, cols: 40 });
  writeFileSync(dump, '');
  const descriptors = [openSync(dump, 'a'), openSync(dump, 'r')];
  values.files = { paths: [dump, join(folder, 'screen'), folder], descriptors: () => descriptors };
  if (values.chance(30)) c.slk_init(values.below(4));
  c.nofilter();
  /** What ends each of the async functions that `suspend` and `withScreen` are waiting for. */
  const endings = [];
  const untilEnded = () => new Promise((resolve) => endings.push(resolve));
  process.env.COLORTERM = values.pick(['', 'truecolor', 'truecolor']);
  process.env.NO_COLOR = values.chance(10) ? '1' : '';
  if (isModern(seed)) {
    c.useModernTerminal();
    attempt('useModernTerminal', [values.optionsFor('useModernTerminal')]);
  }
  let closeScreen;
  const unsettled = [];
  if (values.chance(30)) {
    const untilClosed = () => new Promise((resolve) => (closeScreen = resolve));
    unsettled.push(attempt('withScreen', [untilClosed, values.optionsFor('withScreen')]));
  }
  if (!c.stdscr) c.initscr();
  if (values.chance(80)) c.start_color();
  c.mousemask(values.pick([0, -1]));
  values.pool = furnish();

  const theme = values.pick(THEMES);
  const isChosen = ({ name }) =>
    theme.test(name) ? values.chance(60) : ALWAYS.test(name) || values.chance(4);
  const chosen = FUNCTIONS.filter(isChosen).filter(
    ({ name }) => isModern(seed) || name !== 'useModernTerminal',
  );
  const waits = chosen.some(({ name }) => /^(events|nextEvent|editLine|suspend)$/.test(name));
  let [depth, isOver] = [0, false];
  const step = () => {
    const entry = values.pick(chosen);
    if (DISRUPTIVE.test(entry.name) && values.chance(entry.name === 'flash' ? 99 : 90)) return;
    const args = values.argumentsFor(entry);
    if (!isAffordable(entry.name, args, terminal, values)) return;
    if (entry.name === 'suspend' && values.chance(20)) args[0] = untilEnded;
    if (process.env.TRACE) writeSync(2, `${entry.name}(${args.map(values.describe).join(', ')})\n`);
    calls++;
    const result = attempt(entry.name, args);
    if (result instanceof Promise) unsettled.push(result);
    if (entry.name === 'events' && result)
      unsettled.push(readEvents(result, values.below(9), react));
    if (entry.name === 'screenSignal') result?.addEventListener('abort', react, { once: true });
    const kept = values.pool[kindOf(result)];
    if (kept && !kept.includes(result)) kept.push(result);
  };
  const react = () => isOver || step();
  values.reenter = () => {
    if (isOver) return true;
    if (values.chance(5)) throw new FromCallback();
    if (depth < 2 && values.chance(50)) {
      depth++;
      step();
      depth--;
    }
    return values.chance(70);
  };

  for (let n = 0; n < CALLS_PER_ROUND; n++) {
    if (values.below(150) === 0)
      terminal.resize(
        1 + values.below(values.pick([3, 20])),
        1 + values.below(values.pick([3, 60])),
      );
    if (values.below(waits ? 15 : 400) === 0) await new Promise(setImmediate);
    if (values.below(30) === 0) endings.splice(values.below(endings.length + 1), 1)[0]?.();
    if (values.below(60) === 0) {
      values.controller.abort(new FromCallback());
      values.controller = new AbortController();
    }
    if (values.below(40) === 0) terminal.send(values.join(KEYS));
    if (values.below(40) === 0) unsettled.push(useKit(terminal, values));
    if (values.below(5000) === 0) globalThis.gc?.();
    step();
  }

  isOver = true;
  if (c.stdscr) c.delscreen(c.set_term(null));
  for (const end of [...endings, closeScreen]) end?.();
  await new Promise(setImmediate);
  // Requests for rows outlast a round unless a screen takes them.
  c.nofilter();
  terminal.resize(12, 40);
  c.use_env(true);
  c.withScreen(() => 0);
  for (const handle of [...values.pool.TERMINAL, c.cur_term]) handle?.[Symbol.dispose]();
  terminal.close();
  // With the screen and the terminal gone, a wait that does not end is a hang.
  await Promise.all(unsettled);
  descriptors.forEach((fd) => closeSync(fd));
}

let calls = 0;
const [first, rounds] = process.argv.slice(2).map(Number);
const seeds = Array.from({ length: rounds }, (_, index) => first + index);
// useModernTerminal cannot be undone, so its rounds come last.
for (const seed of seeds.sort((a, b) => isModern(a) - isModern(b))) {
  writeSync(2, `seed ${seed}\n`);
  await round(seed);
}
rmSync(folder, { recursive: true });
writeSync(2, `${calls} calls, ${Math.round(process.memoryUsage().rss / 2 ** 20)} MiB\n`);
