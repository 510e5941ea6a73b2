// Everything that switches a mode, takes the terminal or returns it, with what should follow.
// `run` is called in the program. `expect` changes the model, and `isAllowed` reads it.

export const newModel = () => ({
  /** Whether `endwin` is in force, and how many calls of `suspend` are. */
  isEnded: false,
  suspends: 0,
  loops: [],
  mask: false,
  hidden: false,
  palette: false,
  title: '',
  shape: 0,
});

const resume = (model) => void (model.isEnded &&= model.suspends > 0);
// As in C, these calls write to the terminal at once, even after endwin.
const unlessEnded = (model) => !model.isEnded;

const MODE_STEPS = {
  title: {
    choices: ['one', 'two'],
    run: (c, _, title) => c.setTitle(title),
    expect: (model, title) => (model.title = title),
  },
  shape: {
    choices: ['underline', 'bar'],
    run: (c, _, shape) => c.setCursorShape(shape),
    expect: (model, shape) => (model.shape = shape === 'bar' ? 6 : 4),
  },
  palette: {
    isAllowed: unlessEnded,
    run: (c) => c.init_color(1, 0, 500, 0) + c.refresh(),
    expect: (model) => (model.palette = true),
  },
  mask: {
    choices: [true, false],
    isAllowed: unlessEnded,
    run: (c, _, on) => c.mousemask(on ? c.ALL_MOUSE_EVENTS : 0),
    expect: (model, on) => (model.mask = on),
  },
  cursor: {
    choices: [true, false],
    isAllowed: unlessEnded,
    run: (c, _, hidden) => c.curs_set(hidden ? 0 : 1),
    expect: (model, hidden) => (model.hidden = hidden),
  },
  startLoop: {
    choices: [
      { paste: true, keyup: true },
      { focus: true, mouse: 'drag' },
      { paste: true, mouse: 'move' },
    ],
    run: (c, { loops }, options) => {
      const stop = new AbortController();
      const events = c.events({ ...options, signal: stop.signal });
      const ended = (async () => {
        while (!(await events.next()).done);
      })().catch(() => 0);
      loops.push(() => (stop.abort(), ended));
    },
    expect: (model, options) => (model.loops.push(options), resume(model)),
  },
  stopLoop: {
    isAllowed: (model) => model.loops.length > 0,
    run: (_, { loops }) => loops.shift()(),
    expect: (model) => model.loops.shift(),
  },
};

const LEAVING_STEPS = {
  endwin: {
    run: (c) => c.endwin(),
    expect: (model) => (model.isEnded ||= model.suspends === 0),
  },
  suspend: {
    run: (c, { suspends }) => {
      let finish;
      const ended = c.suspend(() => new Promise((resolve) => (finish = resolve)));
      suspends.push(() => (finish(), ended));
    },
    expect: (model) => model.suspends++,
  },
  endSuspend: {
    isAllowed: (model) => model.suspends > 0,
    run: (_, { suspends }) => suspends.shift()(),
    expect: (model) => model.suspends--,
  },
  syncSuspend: { run: (c) => c.suspend(() => c.refresh()) },
  abortEditAfterEndwin: {
    run: async (c) => {
      const stop = new AbortController();
      const line = c.editLine(c.stdscr, { signal: stop.signal }).catch(() => 0);
      c.endwin();
      stop.abort();
      await line;
    },
    isAllowed: (model) => model.suspends === 0,
    expect: (model) => (model.isEnded = true),
  },
  reopen: {
    isAllowed: (model) => model.suspends === 0,
    run: () => 'reopen',
    expect: (model) => Object.assign(model, newModel()),
  },
  // The test presses the key and gives the command.
  ctrlZ: { run: (c) => c.napms(0) },
  // More than a pty holds, so that a non-blocking screen is in the middle of sending it.
  largeFrames: {
    run: (c) => {
      for (let frame = 0; frame < 9; frame++) {
        for (let cell = 0; cell < c.LINES * c.COLS - 1; cell++) {
          c.color_set(c.alloc_pair(16 + ((cell + frame) % 200), -1));
          c.mvaddch((cell / c.COLS) | 0, cell % c.COLS, 'x');
        }
        c.refresh();
      }
      c.color_set(0);
    },
    expect: resume,
  },
  log: { run: () => console.log('a line') },
};

export const RESUMING_CALLS = {
  refresh: (c) => c.refresh(),
  doupdate: (c) => c.doupdate(),
  curscr: (c) => c.wrefresh(c.curscr),
  prefresh: (c) => c.prefresh(c.newpad(2, 2), 0, 0, 0, 0, 1, 1),
  echochar: (c) => c.move(0, 0) + c.echochar('x'),
  echo_wchar: (c) => c.move(0, 0) + c.echo_wchar(c.setcchar('é', 0, 0)),
  immedok: (c) => {
    const win = c.newwin(1, 9, 0, 0);
    c.immedok(win, true);
    c.waddstr(win, 'at once');
  },
  menu: (c, { menu }) => {
    const [win, list] = [c.newwin(1, 9, 0, 0), menu.new_menu([menu.new_item('item', '')])];
    c.immedok(win, true);
    menu.set_menu_sub(list, win);
    menu.post_menu(list);
    menu.unpost_menu(list);
  },
  form: (c, { form }) => {
    const [win, page] = [c.newwin(1, 9, 0, 0), form.new_form([form.new_field(1, 5, 0, 0, 0, 0)])];
    c.immedok(win, true);
    form.set_form_sub(page, win);
    form.post_form(page);
  },
  getch: (c) => c.mvaddch(0, 0, 'y') + c.getch(),
  getstr: (c) => c.mvaddch(0, 0, 'z') + c.getstr(),
  nextEvent: (c) => c.nextEvent({ timeout: 0 }),
  slk_refresh: (c) => c.slk_refresh(),
  slk_clear: (c) => c.slk_clear(),
  slk_restore: (c) => c.slk_restore(),
};

export const STEPS = {
  ...MODE_STEPS,
  ...LEAVING_STEPS,
  resume: { choices: Object.keys(RESUMING_CALLS), expect: resume },
};

const fromMainThread = (act) =>
  `() => process.getBuiltinModule('node:worker_threads').parentPort.postMessage(${JSON.stringify(`${act}`)})`;

/** Each has the status that the shell should see. A `signal` is sent by the test. */
export const ENDINGS = {
  return: { run: () => 'return', status: 0 },
  exit: { run: () => process.exit(0), status: 0 },
  throw: { run: () => void setImmediate(() => JSON.parse('{')), status: 1 },
  rejection: { run: () => void Promise.reject(new Error('late')), status: 1 },
  ctrlC: { status: 'SIGINT' },
  ...Object.fromEntries(
    'TERM HUP QUIT ABRT ALRM USR2 TRAP SEGV BUS ILL FPE SYS XCPU VTALRM'
      .split(' ')
      .map((name) => [name, { signal: `SIG${name}`, status: `SIG${name}` }]),
  ),
};

export const WORKER_ENDINGS = {
  terminate: { run: fromMainThread((worker) => worker.terminate()), status: 0 },
  mainExit: { run: fromMainThread(() => process.exit(0)), status: 0 },
  mainThrow: { run: fromMainThread(() => JSON.parse('{')), status: 1 },
};
