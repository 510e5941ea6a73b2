// terminal-kit, through a ScreenBuffer that draws only what has changed.
import { COLS, measureDrawing, requirePeer, ROWS, workload } from './work.js';

interface Terminal {
  grabInput: () => void;
  on: (event: string, listener: (name: string) => void) => void;
}
interface ScreenBuffer {
  put: (options: object, text: string) => void;
  fill: (options: object) => void;
  vScroll: (offset: number, drawToTerminal: boolean) => void;
  draw: (options: object) => void;
  object2attr: (style: object) => number;
}

const kit = requirePeer('terminal-kit') as {
  createTerminal: (options: object) => Terminal;
  ScreenBuffer: new (options: object) => ScreenBuffer;
};
const terminal = Object.assign(
  kit.createTerminal({ appId: 'xterm-256color', generic: 'xterm-256color', isTTY: true }),
  { width: COLS, height: ROWS },
);
const buffer = new kit.ScreenBuffer({ dst: terminal, width: COLS, height: ROWS });
const styles = Array.from({ length: 16 }, (_, n) =>
  buffer.object2attr({
    color: n & 7,
    defaultColor: (n & 7) === 0,
    bgDefaultColor: true,
    bold: n > 7,
  }),
);

const text = (y: number, x: number, content: string, color = 0, bold = false): void =>
  buffer.put({ x, y, attr: styles[color + (bold ? 8 : 0)] }, content);
const present = (): void => buffer.draw({ delta: true });

if (workload === 'latency') {
  terminal.grabInput();
  text(0, 0, 'ready');
  present();
  terminal.on('key', (name) => {
    text(1, 0, name);
    present();
  });
} else {
  await measureDrawing({
    text,
    cell: (y, x, code, color) => text(y, x, String.fromCharCode(code), color),
    erase: () => buffer.fill({ char: ' ', attr: styles[0] }),
    log(line) {
      buffer.vScroll(-1, true);
      text(ROWS - 1, 0, line);
    },
    present,
  });
  process.exit();
}
