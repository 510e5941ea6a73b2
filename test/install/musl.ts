// Runs the musl prebuilds under musl, on an ncurses built for it: `npm run test:musl`. It needs
// Debian with g++, and for the other architecture qemu-user and the cross g++. ARCHES=x64 picks one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { muslRuntime } from '../../scripts/musl-runtime.ts';
import { driveGallery } from './gallery.ts';
import { commandFor, spawn } from '../support/spawn.ts';

async function echoesKeys(c) {
  await c.withScreen(async () => {
    const samples = ['世界', 'e\u0301', '😀', '\ud800', '\u0378'];
    c.addstr(`widths ${samples.map((text) => c.textWidth(text))}\n`);
    c.addstr('\ud800e\u0301世');
    c.add_wch(c.WACS_HLINE);
    c.printw(' %d %.2f\n', c.getcurx(c.stdscr), 2.675);
    c.timeout(20);
    c.addstr(`timed ${c.getch()}\n`);
    for await (const event of c.events()) c.addstr(`<${event.name}>`);
  });
}

/** Both of the add-on's threads on musl's small stacks, its libraries, and a C++ exception. */
async function usesEverything(c) {
  const { readFileSync } = await import('node:fs');
  const { openTerminal } = await import('ncursesw/testing');
  const [p, m, f] = await Promise.all(
    ['panel', 'menu', 'form'].map((name) => import(`ncursesw/${name}`)),
  );
  const terminal = openTerminal({ rows: 200, cols: 500 });
  terminal.send('é');
  await c.withScreen(async () => {
    c.addstr('世'.repeat(40_000));
    c.refresh();
    c.erase();
    const [menuWindow, formWindow] = [0, 1].map((y) => c.newwin(1, 20, y, 0));
    const menu = m.new_menu([m.new_item('menü', '')]);
    m.set_menu_win(menu, menuWindow);
    m.set_menu_sub(menu, menuWindow);
    m.post_menu(menu);
    const form = f.new_form([f.new_field(1, 10, 0, 0, 0, 0)]);
    f.set_form_win(form, formWindow);
    f.set_form_sub(form, formWindow);
    f.post_form(form);
    for await (const event of c.events()) {
      f.form_driver_w(form, c.OK, event.name.codePointAt(0));
      break;
    }
    for (const window of [menuWindow, formWindow]) p.new_panel(window);
    p.update_panels();
    c.doupdate();
  });
  console.log(JSON.stringify(terminal.text().match(/\S+/g)));
  terminal.close();
  console.log(/ncursesw\.\w+\.node/.exec(readFileSync('/proc/self/maps', 'utf8'))[0]);

  const { openSync } = await import('node:fs');
  try {
    for (;;) openSync('/dev/null', 'r');
  } catch {
    try {
      openTerminal();
    } catch (error) {
      console.log(`caught ${error.message}`);
    }
  }
}

for (const arch of (process.env.ARCHES ?? 'x64,arm64').split(',')) {
  const runtime = muslRuntime(arch);
  const commandOf = (app) => [...runtime, '--eval', commandFor(app).at(-1)];

  test(`${arch}: the gallery, keys, a resize and Ctrl-C`, (t) =>
    driveGallery(t, [...runtime, 'examples/gallery.ts']));

  // musl has no locale files: every name but C and POSIX means UTF-8.
  for (const LANG of [undefined, 'C', 'de_DE.UTF-8']) {
    test(`${arch}: Unicode in and out with LANG=${LANG}`, async (t) => {
      const terminal = await spawn(t, commandOf(echoesKeys), { env: { LANG } });
      await terminal.waitFor('widths 4,1,2,1,1\n\ufffde\u0301世─ 5 2.67\ntimed -1');
      await terminal.press('é', '世', '😀', 'up');
      await terminal.waitFor('<é><世><😀><up>');
    });
  }

  test(`${arch}: the test kit, panels, menus, forms and a native error`, async (t) => {
    const limited = ['sh', '-c', 'ulimit -n 256; exec "$@"', 'sh'];
    const terminal = await spawn(t, [...limited, ...commandOf(usesEverything)]);
    assert.equal((await terminal.exited).code, 0, terminal.text());
    assert.match(terminal.text(), /^\["-menü","é"\]\nncursesw\.musl\.node\ncaught .*descriptors/);
  });
}
