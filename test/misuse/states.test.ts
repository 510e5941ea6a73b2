// Every function, in every state.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as menu from 'ncursesw/menu';
import { openTerminal, spawnTerminal } from 'ncursesw/testing';
import { FUNCTIONS as EVERY_FUNCTION, isPromised, library } from './api.ts';
import { KIT_CALLS } from './kit.ts';
import { outcomeOf, tameValues, withFurnishedScreen } from './tame-calls.ts';
import { Values } from './values.ts';

// It cannot be undone, so it waits for the last state.
const FUNCTIONS = EVERY_FUNCTION.filter(({ name }) => name !== 'useModernTerminal');

/** Some functions change how the next screen opens, or open one. */
function resetProcess() {
  if (c.stdscr) c.delscreen(c.set_term(null));
  c.cur_term?.[Symbol.dispose]();
  c.nofilter();
  using terminal = openTerminal();
  c.withScreen(() => terminal.text());
}

const takesHandle = ({ parameters }) => parameters.some(({ handle }) => handle);

/** The names of the functions that do not give `expected` with `replace`'s value for a handle. */
function exceptionsTo(expected, values, replace) {
  return FUNCTIONS.flatMap((entry) =>
    entry.parameters.flatMap(({ handle }, index) => {
      if (!handle) return [];
      const args = values.argumentsFor(entry).with(index, replace(handle));
      // With nothing after it, an object that is no handle is these functions' options.
      if (/^(events|nextEvent)$/.test(entry.name)) args[1] ??= {};
      const outcome = outcomeOf(entry.name, args);
      return outcome === expected ? [] : `${entry.name}: ${outcome}`;
    }),
  );
}

test('the table has every function', () => {
  const exported = Object.keys(library).filter((name) => typeof library[name] === 'function');
  const listed = new Set(EVERY_FUNCTION.map(({ name }) => name));
  assert.deepEqual(
    exported.filter((name) => !listed.has(name)),
    ['CursesError'],
  );
});

test("the kit's table has every call, and each works or is refused in any state", async () => {
  using terminal = openTerminal({ rows: 12, cols: 40 });
  const [, members] = /interface TestTerminal .*?\{(.*)\}/.exec(
    readFileSync('test/api.snapshot', 'utf8'),
  );
  const names = Array.from(
    members.matchAll(/(?:^|;) (\w+)(?::|\()[ (.\w)]*[:)]/g),
    ([, name]) => name,
  );
  assert.deepEqual(
    names.filter((name) => !(name in KIT_CALLS) && name in terminal),
    ['resize', 'close'],
  );
  const values = new Values(1, 20);
  using program = await spawnTerminal('cat', [], { rows: 12, cols: 40 });
  const close = () => [terminal, program].forEach((each) => each.close());
  for (const enter of [() => 0, c.initscr, c.endwin, close]) {
    enter();
    for (const target of [terminal, program]) {
      const calls = Object.entries(KIT_CALLS).flatMap((call) => Array(3).fill(call));
      const results = calls.map(async ([name, argumentsFrom]) => {
        try {
          await target[name](...argumentsFrom(values).map(values.spoil));
        } catch (error) {
          assert.ok(isPromised(name, error), `${name}: ${error.stack}`);
        }
      });
      await Promise.all(results);
    }
  }
});

for (const state of ['before initscr', 'after delscreen']) {
  test(`${state}, a function works or says that there is no screen`, (t) => {
    const values = tameValues(t);

    if (state === 'after delscreen') withFurnishedScreen(values, () => 0);
    values.handle = () => null;
    const outcomes = new Map();
    // These open a screen, which would end the state.
    const tried = FUNCTIONS.filter(
      (entry) =>
        !takesHandle(entry) &&
        !/^(initscr|newterm|withScreen|setupterm|restartterm|tgetent)$/.test(entry.name),
    );
    for (const entry of tried)
      outcomes.set(entry.name, outcomeOf(entry.name, values.argumentsFor(entry)));
    assert.equal(c.stdscr, null);
    for (const name of ['addch', 'attron', 'getch', 'init_pair', 'newwin']) {
      assert.equal(outcomes.get(name), 'ERR_CURSES_NO_SCREEN', name);
    }
    resetProcess();
  });
}

test('after delscreen, every handle of that screen is refused as deleted', (t) => {
  const values = tameValues(t);
  withFurnishedScreen(values, () => 0);
  const dead = values.pool;
  withFurnishedScreen(values, () => {
    assert.deepEqual(
      exceptionsTo('ERR_CURSES_DELETED', values, (kind) =>
        kind === 'FIELDTYPE' ? freedType() : dead[kind][0],
      ),
      [],
    );
  });
  values.pool = dead;
  for (const entry of FUNCTIONS.filter(takesHandle))
    outcomeOf(entry.name, values.argumentsFor(entry));
  resetProcess();
});

function freedType() {
  const type = library.new_fieldtype(() => true);
  library.free_fieldtype(type);
  return type;
}

for (const [what, replace] of Object.entries({
  'a handle of the wrong kind': (pool) => (kind) => pool[kind === 'PANEL' ? 'WINDOW' : 'PANEL'][0],
  'an object with the prototype of a handle': (pool) => (kind) =>
    Object.create(Object.getPrototypeOf(pool[kind][0])),
  'a proxy for a handle': (pool) => (kind) => new Proxy(pool[kind][0], {}),
  'a number in place of a handle': () => () => 1,
})) {
  test(`${what} is a TypeError everywhere`, (t) => {
    const values = tameValues(t);
    withFurnishedScreen(values, () => {
      assert.deepEqual(exceptionsTo('TypeError', values, replace(values.pool)), []);
    });
  });
}

for (const [state, enter] of Object.entries({
  'after endwin': (_, call) => (c.endwin(), call()),
  "inside a menu's hook": ({ MENU: [aMenu] }, call) => {
    menu.set_item_term(aMenu, () => (menu.set_item_term(aMenu, null), call()));
    menu.menu_driver(aMenu, menu.REQ_DOWN_ITEM);
  },
  "inside a field's check": ({ FORM: [form], FIELD: [field] }, call) => {
    let calls = 0;
    library.set_field_type(
      field,
      library.new_fieldtype(() => (calls++ === 0 && call(), true)),
    );
    library.form_driver(form, 'a');
    library.form_driver(form, library.REQ_VALIDATION);
  },
  "inside vidputs's putc": (_, call) => {
    let calls = 0;
    c.vidputs(c.A_BOLD, () => calls++ === 0 && call());
  },
  'inside suspend': (_, call) => c.suspend(call),
  'while a line is edited and events are awaited': ({ WINDOW: [win] }, call) => {
    c.events({ mouse: 'move', focus: true }).next();
    c.editLine(win, { initial: '世界' });
    call();
  },
  'with every modern feature': (_, call) => call(),
})) {
  test(`${state}, no function breaks the screen`, (t) => {
    const values = tameValues(t);
    if (state.includes('modern'))
      c.useModernTerminal({
        trueColor: true,
        highlights: true,
        sync: true,
        emoji: true,
        keys: true,
      });
    let called = 0;
    for (const entry of FUNCTIONS) {
      withFurnishedScreen(values, (terminal) => {
        enter(values.pool, () => (called++, outcomeOf(entry.name, values.argumentsFor(entry))));
        if (!c.stdscr) return assert.match(entry.name, /^(delscreen|withScreen)$/);
        const probe = c.newwin(1, 1, 0, 0);
        c.waddch(probe, '#');
        c.wrefresh(probe);
        assert.equal(terminal.cell(0, 0).text, '#', entry.name);
      });
      c.nofilter();
    }
    assert.equal(called, FUNCTIONS.length);
  });
}
