// OpenTUI under Bun, drawing straight into its frame buffer, with no frame-rate limit.
import {
  COLS,
  DRAW,
  isScene,
  measure,
  requirePeer,
  ROWS,
  runScene,
  shadeOf,
  type Surface,
  workload,
} from './work.js';

interface FrameBuffer {
  drawText: (
    text: string,
    x: number,
    y: number,
    fg: unknown,
    bg: unknown,
    attributes: number,
  ) => void;
  setCell: (x: number, y: number, character: string, fg: unknown, bg: unknown) => void;
}
interface Renderer {
  addPostProcessFn: (paint: (buffer: FrameBuffer) => void) => void;
  loop: () => Promise<void>;
  requestRender: () => void;
  keyInput: { on: (event: string, listener: (key: { name: string }) => void) => void };
}

const core = (await import(requirePeer.resolve('@opentui/core'))) as {
  createCliRenderer: (options: object) => Promise<Renderer>;
  RGBA: {
    fromInts: (r: number, g: number, b: number) => unknown;
    fromIndex: (color: number) => unknown;
    defaultBackground: () => unknown;
  };
};
Object.assign(process.stdout, { rows: ROWS, columns: COLS });
const renderer = await core.createCliRenderer({
  width: COLS,
  height: ROWS,
  maxFps: Infinity,
  useMouse: false,
  consoleMode: 'disabled',
});
const inks = Array.from({ length: 8 }, (_, color) => core.RGBA.fromIndex(color || 7));
const paper = core.RGBA.defaultBackground();

let buffer: FrameBuffer;
let [frame, typed] = [0, ''];
const surface: Surface = {
  text: (y, x, text, color, bold) => buffer.drawText(text, x, y, inks[color], paper, Number(bold)),
  cell: (y, x, code, color) => buffer.setCell(x, y, String.fromCharCode(code), inks[color], paper),
  // Every frame starts empty.
  erase: () => undefined,
  present: () => renderer.loop(),
};

/** Each colour is made once, as an application that cares for speed would. */
const papers = new Map<number, unknown>();

function gradient(fresh: boolean): void {
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLS; x++) {
      const shade = shadeOf(y, x, frame, fresh);
      const color =
        papers.get(shade) ?? core.RGBA.fromInts(shade >> 16, (shade >> 8) & 255, shade & 255);
      if (!fresh) papers.set(shade, color);
      buffer.setCell(x, y, '#', inks[0], color);
    }
  }
}

renderer.addPostProcessFn((next) => {
  buffer = next;
  if (workload === 'latency') surface.text(0, 0, `ready${typed}`, 0, false);
  else if (workload === 'gradient' || workload === 'recycle') gradient(workload === 'recycle');
  else DRAW[workload]?.(surface, frame);
});

if (isScene) {
  // This is its own way of skipping frames.
  const onKey = runScene(() => renderer.requestRender());
  renderer.keyInput.on('keypress', ({ name }) => onKey(name));
} else if (workload === 'latency') {
  // loop() does nothing while the frame before it is still being sent.
  let sent = renderer.loop();
  renderer.keyInput.on('keypress', ({ name }) => {
    typed = name;
    sent = sent.then(() => renderer.loop());
  });
} else {
  await measure((n) => {
    frame = n;
    return surface.present();
  });
  process.exit();
}
