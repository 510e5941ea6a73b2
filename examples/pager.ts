// A pager for files and pipes, coloured or not.
// Usage: pager [--encoding NAME] [FILE]
import { createReadStream, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { isatty } from 'node:tty';
import { parseArgs } from 'node:util';
import * as c from 'ncursesw';
import { Document } from './pager/document.js';
import { Viewer } from './pager/viewer.js';

async function load(source: Readable, document: Document, onGrowth?: () => void): Promise<void> {
  for await (const chunk of source) {
    document.append(chunk as Buffer);
    onGrowth?.();
  }
  document.finish();
  onGrowth?.();
}

async function page(title: string, source: Readable, document: Document): Promise<void> {
  c.slk_init(1);
  // Standard input may be the text, so keys come from the terminal itself.
  const screen = c.newterm(null, 1, openSync('/dev/tty', 'r'));

  c.cbreak();
  c.noecho();
  c.start_color();
  c.use_default_colors();
  const viewer = new Viewer(title, document);
  viewer.draw();

  const stop = new AbortController();
  load(source, document, () => stop.signal.aborted || viewer.draw()).catch((error: unknown) =>
    stop.abort(error),
  );
  try {
    for await (const event of c.events({ signal: stop.signal, paste: true, mouse: 'buttons' })) {
      if (!(await viewer.handle(event))) break;
      viewer.draw();
    }
  } finally {
    stop.abort();
    source.destroy();
    c.delscreen(screen);
  }
}

try {
  const { values, positionals } = parseArgs({
    options: { encoding: { type: 'string' } },
    allowPositionals: true,
  });
  const [path] = positionals;
  if (path === undefined && isatty(0)) throw new Error('give a file, or pipe some text in');
  const document = new Document(values.encoding);
  const source =
    path === undefined
      ? process.stdin
      : createReadStream('', { fd: openSync(path, 'r'), highWaterMark: 1 << 20 });
  if (isatty(1)) {
    await page(path ?? 'standard input', source, document);
  } else {
    await load(source, document);
    process.stdout.write(document.lines.map((line) => `${line}\n`).join(''));
  }
} catch (error) {
  console.error(`pager: ${(error as Error).message}`);
  process.exitCode = 1;
}
