// blessed, writing straight into its screen buffer, which is faster than any of its widgets.
import {
  COLS,
  DRAW,
  isScene,
  measureDrawing,
  requirePeer,
  ROWS,
  runScene,
  type Surface,
  workload,
} from './work.js';

interface Screen {
  lines: ([attribute: number, character: string][] & { dirty: boolean })[];
  program: { flush: () => void };
  draw: (firstRow: number, lastRow: number) => void;
  deleteLine: (count: number, y: number, top: number, bottom: number) => void;
  on: (event: string, listener: (text: string) => void) => void;
}

const blessed = requirePeer('blessed') as {
  screen: (options: object) => Screen;
  unicode: { charWidth: (code: number) => number };
};
Object.assign(process.stdout, { rows: ROWS, columns: COLS });
const screen = blessed.screen({ smartCSR: true, fullUnicode: workload === 'page' });
const [NO_COLOR, BOLD] = [0x1ff, 1 << 18];

function put(y: number, x: number, character: string, color: number, bold = false): void {
  const line = screen.lines[y] as Screen['lines'][number];
  const cell = line[x] as [number, string];
  cell[0] = (bold ? BOLD : 0) | ((color || NO_COLOR) << 9) | NO_COLOR;
  cell[1] = character;
  line.dirty = true;
}

function text(y: number, left: number, content: string, color = 0, bold = false): void {
  for (let k = 0, x = left; k < content.length; k++) {
    const code = content.charCodeAt(k);
    put(y, x, content.charAt(k), color, bold);
    x += code < 0x80 ? 1 : blessed.unicode.charWidth(code);
  }
}

function present(): void {
  screen.draw(0, ROWS - 1);
  screen.program.flush();
}

const surface: Surface = {
  text,
  cell: (y, x, code, color) => put(y, x, String.fromCharCode(code), color),
  erase() {
    for (let y = 0; y < ROWS; y++) for (let x = 0; x < COLS; x++) put(y, x, ' ', 0);
  },
  log(line) {
    screen.deleteLine(1, 0, 0, ROWS - 1);
    text(ROWS - 1, 0, line);
  },
  present,
};

if (isScene) {
  screen.on(
    'keypress',
    runScene(() => (DRAW.link?.(surface, 0), present())),
  );
} else if (workload === 'latency') {
  text(0, 0, 'ready');
  present();
  screen.on('keypress', (typed) => {
    text(1, 0, typed);
    present();
  });
} else {
  await measureDrawing(surface);
  process.exit();
}
