// Attributes, colours, links and text, with soft labels to move between the pages.
// With no tty it prints one frame.
import { isatty } from 'node:tty';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { changeAttributes, drawAttributes } from './gallery/attributes.js';
import { drawColors } from './gallery/colors.js';
import { drawHome } from './gallery/home.js';
import { type Area, print, splitRows } from './gallery/layout.js';
import { drawText } from './gallery/text.js';
import { choosePalette, grey, levelsOf, palette } from './gallery/theme.js';

const FRAME_MS = 50;
const LABEL_PAIR = 1;
const state = { page: 0, frame: 0, isPaused: false, lastKey: '' };

const PAGES: [label: string, draw: (area: Area) => void][] = [
  ['Home', (area) => drawHome(area, (state.frame * FRAME_MS) / 1000)],
  ['Attrs', drawAttributes],
  ['Colour', drawColors],
  ['Text', (area) => drawText(area, state.lastKey)],
];

function drawLabels(): void {
  // The last two labels stay empty, because a terminal of 60 columns has no room for them.
  const labels = [...PAGES.map(([label]) => label), state.isPaused ? 'Play' : 'Pause', 'Quit'];
  for (let index = 0; index < 8; index++) {
    // A refresh draws only the labels that were set, so each can have its own style.
    const isCurrent = index === state.page;
    c.slk_attr_set(isCurrent ? c.A_BOLD | c.A_REVERSE : c.A_NORMAL, isCurrent ? LABEL_PAIR : 0);
    c.slk_set(index + 1, index < labels.length ? `${index + 1} ${labels[index]}` : '', 1);
    c.slk_noutrefresh();
  }
}

function draw(): void {
  c.erase();
  const [y, x] = [c.LINES >= 20 ? 1 : 0, c.COLS >= 72 ? 1 : 0];
  const [header, body] = splitRows({ y, x, rows: c.LINES - y, cols: c.COLS - 2 * x }, 1 + y);
  const name = { attrs: c.A_BOLD | c.A_REVERSE, fg: palette.accent };
  print(header, 0, 1, [' ncursesw ', name], ['  Real ncurses for Node', { attrs: c.A_BOLD }]);
  const terminal = c.termname() ?? '';
  const right = header.cols - c.textWidth(terminal) - 1;
  if (right > 36) print(header, 0, right, [terminal, grey('muted')]);
  PAGES[state.page]?.[1](body);
  drawLabels();
  c.refresh();
}

/** Returns whether to go on. */
function onKey(event: c.KeyEvent): boolean {
  // Digits stand in for function keys, which some terminals lack or keep for themselves.
  const label = /^f?\d$/.test(event.name) ? Number(event.name.at(-1)) : 0;
  const step = { tab: 1, right: 1, left: PAGES.length - 1 }[event.name] ?? 0;
  state.page = label >= 1 && label <= PAGES.length ? label - 1 : (state.page + step) % PAGES.length;
  if (label === 5) state.isPaused = !state.isPaused;
  if (PAGES[state.page]?.[1] === drawAttributes) changeAttributes(event.name);
  const held = (['ctrl', 'alt', 'shift'] as const).filter((modifier) => event[modifier]);
  state.lastKey = [...held, event.name].join('+');
  return label !== 6 && event.name !== 'q';
}

async function run(isInteractive: boolean): Promise<void> {
  c.curs_set(0);
  choosePalette((await c.terminalColors())?.dark === false);
  c.init_pair(LABEL_PAIR, c.rgbColor(...levelsOf(palette.accent)), -1);
  draw();
  if (!isInteractive) return;
  const clock = setInterval(() => {
    if (state.isPaused || state.page !== 0) return;
    state.frame++;
    draw();
  }, FRAME_MS);
  c.screenSignal().addEventListener('abort', () => clearInterval(clock));
  for await (const event of c.events()) {
    if (event.type === 'key' && !onKey(event)) return;
    draw();
  }
}

const standIn = isatty(0) && isatty(1) ? undefined : openTerminal();
c.useModernTerminal({ keys: true });
c.slk_init(1);
await c.withScreen(() => run(standIn === undefined), { nonBlocking: true });
if (standIn) {
  standIn.close();
  console.log(standIn.text());
}
