// A live process monitor for Linux. Sort with F1 to F4 or by clicking a label or a heading.
import * as c from 'ncursesw';
import { type Process, Sampler } from './monitor/processes.js';

const INTERVAL_MS = 1000;
const [HEADING_ROW, FIRST_ROW] = [1, 2];
const [HEADING_PAIR, BUSY_PAIR] = [1, 2];
const LABEL_PITCH = 9;
const COLUMNS: { title: string; left: number; compare: (a: Process, b: Process) => number }[] = [
  { title: 'PID', left: 0, compare: (a, b) => a.pid - b.pid },
  { title: 'CPU%', left: 9, compare: (a, b) => b.cpu - a.cpu },
  { title: 'Memory', left: 17, compare: (a, b) => b.memoryKiB - a.memoryKiB },
  { title: 'Name', left: 28, compare: (a, b) => a.name.localeCompare(b.name) },
];

const state = {
  processes: [] as Process[],
  samples: 0,
  sortedBy: 1,
  reversed: false,
  top: 0,
  selectedPid: -1,
};

function sortBy(column: number): void {
  if (column < 0 || column >= COLUMNS.length) return;
  Object.assign(state, {
    reversed: column === state.sortedBy && !state.reversed,
    sortedBy: column,
    top: 0,
  });
}

const listRows = (): number => Math.max(c.LINES - FIRST_ROW, 0);

function draw(): void {
  const { processes, sortedBy, reversed } = state;
  processes.sort(
    (a, b) => (reversed ? -1 : 1) * (COLUMNS[sortedBy]?.compare(a, b) || a.pid - b.pid),
  );
  state.top = Math.max(Math.min(state.top, processes.length - listRows()), 0);

  c.erase();
  c.mvprintw(
    0,
    0,
    '%d processes, sample %d, %dx%d',
    processes.length,
    state.samples,
    c.COLS,
    c.LINES,
  );
  COLUMNS.forEach(({ title, left }, index) => {
    const marked = index === sortedBy ? `${title}${reversed ? '↑' : '↓'}` : title;
    c.mvaddstr(HEADING_ROW, left, c.truncateText(marked, c.COLS - left));
    c.slk_set(index + 1, marked, 1);
  });
  c.mvchgat(HEADING_ROW, 0, -1, c.A_REVERSE, HEADING_PAIR);
  processes
    .slice(state.top, state.top + listRows())
    .forEach(({ pid, cpu, memoryKiB, name }, row) => {
      const figures = `${String(pid).padEnd(9)}${cpu.toFixed(1).padEnd(8)}${`${(memoryKiB / 1024).toFixed(1)}M`.padEnd(11)}`;
      c.mvaddstr(FIRST_ROW + row, 0, c.truncateText(figures + name.replace(/\s/g, ' '), c.COLS));
      c.mvchgat(
        FIRST_ROW + row,
        0,
        -1,
        pid === state.selectedPid ? c.A_REVERSE : c.A_NORMAL,
        cpu >= 50 ? BUSY_PAIR : 0,
      );
    });
  c.slk_noutrefresh();
  c.refresh();
}

function moveSelection(step: number): void {
  const { processes, selectedPid } = state;
  const index = Math.max(
    Math.min(processes.findIndex(({ pid }) => pid === selectedPid) + step, processes.length - 1),
    0,
  );
  state.selectedPid = processes[index]?.pid ?? -1;
  state.top = Math.min(Math.max(state.top, index - listRows() + 1), index);
}

function onMouse({ action, y, x }: c.MouseEvent): void {
  if (action === 'wheel-up' || action === 'wheel-down') state.top += action === 'wheel-up' ? -3 : 3;
  else if (y >= c.LINES) sortBy(Math.floor(x / LABEL_PITCH));
  else if (y === HEADING_ROW) sortBy(COLUMNS.findLastIndex(({ left }) => left <= x));
  else if (y >= FIRST_ROW)
    state.selectedPid = state.processes[state.top + y - FIRST_ROW]?.pid ?? -1;
}

function onKey({ name }: c.KeyEvent): void {
  const step = { up: -1, down: 1, pageup: -listRows(), pagedown: listRows() }[name];
  if (step !== undefined) moveSelection(step);
  if (/^f?\d$/.test(name)) sortBy(Number(name.at(-1)) - 1);
}

async function monitor(): Promise<void> {
  const sampler = new Sampler();
  const closed = c.screenSignal();
  const update = async (): Promise<void> => {
    state.processes = await sampler.sample();
    state.samples++;
    if (!closed.aborted) draw();
  };

  c.curs_set(0);
  c.init_pair(HEADING_PAIR, c.COLOR_GREEN, -1);
  c.init_pair(BUSY_PAIR, c.COLOR_RED, -1);
  c.slk_set(8, 'Quit', 1);
  await update();
  const timer = setInterval(() => void update(), INTERVAL_MS);
  closed.addEventListener('abort', () => clearInterval(timer));
  for await (const event of c.events({ mouse: 'buttons' })) {
    if (event.type === 'key' && ['q', 'f8'].includes(event.name)) break;
    if (event.type === 'key') onKey(event);
    if (event.type === 'mouse' && event.action !== 'release') onMouse(event);
    draw();
  }
}

c.slk_init(1);
await c.withScreen(monitor, { nonBlocking: true });
