// Draws the gallery on a private terminal, and writes what it shows to docs/gallery.svg.
import { writeFileSync } from 'node:fs';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { definePairs, drawGallery, newGallery } from '../examples/gallery/view.js';

const terminal = openTerminal();
c.slk_init(1);
c.withScreen(() => {
  definePairs();
  drawGallery({ ...newGallery(), row: 3, mixed: c.A_BOLD });
});
terminal.close();
writeFileSync(new URL('../docs/gallery.svg', import.meta.url), terminal.svg());
