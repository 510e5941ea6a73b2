// Attributes, colours, soft labels and what today's terminals add. With no tty it prints one frame.
import { isatty } from 'node:tty';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import {
  ATTRIBUTES,
  colorCount,
  definePairs,
  drawGallery,
  type Gallery,
  GRID_WIDTH,
  newGallery,
  selectedAttribute,
} from './gallery/view.js';

const wrap = (value: number, size: number): number =>
  size === 0 ? 0 : ((value % size) + size) % size;
const random = (size: number): number => Math.floor(Math.random() * size);

function act(gallery: Gallery, key: string): void {
  const change = (fields: Partial<Gallery>): Gallery => Object.assign(gallery, fields);
  const { row, color, mixed, labelsHidden } = gallery;
  const actions: Record<string, () => unknown> = {
    up: () => change({ row: row - 1 }),
    down: () => change({ row: row + 1 }),
    left: () => change({ color: color - 1 }),
    right: () => change({ color: color + 1 }),
    pageup: () => change({ color: color - GRID_WIDTH }),
    pagedown: () => change({ color: color + GRID_WIDTH }),
    f1: () => change({ mixed: mixed ^ selectedAttribute(gallery) }),
    f2: () => change({ ...newGallery(), labelsHidden }),
    f3: () => change({ colorIsBackground: !gallery.colorIsBackground }),
    f4: () => change({ row: random(6), color: random(256) }),
    f5: () => change({ labelStyle: gallery.labelStyle + 1 }),
    f6: () =>
      change({ labelsHidden: !labelsHidden }).labelsHidden ? c.slk_clear() : c.slk_restore(),
    f7: c.beep,
    tab: () => change({ modern: !gallery.modern }),
  };
  actions[key]?.();
  change({ row: wrap(gallery.row, ATTRIBUTES.length), color: wrap(gallery.color, colorCount()) });
}

async function run(interactive: boolean): Promise<void> {
  const gallery = newGallery();
  gallery.color = wrap(gallery.color, colorCount());
  c.curs_set(0);
  definePairs();
  drawGallery(gallery);
  if (!interactive) return;
  for await (const event of c.events()) {
    // Digits stand in for function keys, which some terminals lack or keep for themselves.
    const key = event.type === 'key' ? event.name.replace(/^\d$/, 'f$&') : '';
    if (key === 'f8' || key === 'q') return;
    if (event.type === 'key') {
      const held = (['ctrl', 'alt', 'shift'] as const).filter((modifier) => event[modifier]);
      gallery.lastKey = [...held, event.name].join('+');
    }
    act(gallery, key);
    drawGallery(gallery);
  }
}

const standIn = isatty(0) && isatty(1) ? undefined : openTerminal();
c.useModernTerminal({ keys: true });
c.slk_init(1);
await c.withScreen(() => run(standIn === undefined));
if (standIn) {
  standIn.close();
  console.log(standIn.text());
}
