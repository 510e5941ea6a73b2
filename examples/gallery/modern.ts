// The page of what useModernTerminal adds.
import * as c from 'ncursesw';
import { put } from './put.js';

const HIGHLIGHTS = ['A_STRIKEOUT', 'A_OVERLINE', 'A_UNDERCURL'] as const;
const EMOJI = ['❤️', '👍🏽', '👩‍💻', '🇯🇵', '1️⃣'];
const [GRADIENT_TOP, GRADIENT_ROWS, SAMPLE_LEFT] = [4, 5, 20];

function drawGradient(turn: number): void {
  const kind = c.COLORS > 256 ? 'exact' : `the nearest of ${c.COLORS}`;
  put(GRADIENT_TOP - 1, 1, c.has_colors() ? `rgbColor: ${kind}` : 'No colour', c.A_BOLD);
  const width = c.COLS - 2;
  for (let row = 0; row < GRADIENT_ROWS; row++) {
    for (let x = 0; x < width; x++) {
      const level = (third: number): number => {
        const angle = 2 * Math.PI * (x / width + turn / 32 + third / 3);
        return Math.round((127 + 127 * Math.cos(angle)) * (1 - row / (GRADIENT_ROWS + 1)));
      };
      const pair = c.alloc_pair(-1, c.rgbColor(level(0), level(1), level(2)));
      put(GRADIENT_TOP + row, 1 + x, ' ', c.A_NORMAL, Math.max(pair, 0));
    }
  }
}

export function drawModernPage(turn: number, lastKey: string): void {
  put(1, 1, 'Left/Right: turn the colours  Tab: page', c.A_DIM);
  drawGradient(turn);
  let y = GRADIENT_TOP + GRADIENT_ROWS + 1;
  for (const name of HIGHLIGHTS) {
    put(y, 1, `${name.padEnd(13)}${c.term_attrs() & c[name] ? 'yes' : 'no'}`);
    put(y, SAMPLE_LEFT, 'sample', c[name]);
    put(y++, SAMPLE_LEFT + 8, 'bold and italic', c[name] | c.A_BOLD | c.A_ITALIC);
  }
  put(++y, 1, 'addAnsi', c.A_BOLD);
  if (c.move(y++, SAMPLE_LEFT) === c.OK) {
    const text = '\x1b[38;2;255;99;71mtomato\x1b[m \x1b[9mgone\x1b[m \x1b[4:3mmisspeled\x1b[m';
    c.addAnsi(c.stdscr, text, { from: 0 });
  }
  put(++y, 1, 'Emoji, in line', c.A_BOLD);
  put(
    y++,
    SAMPLE_LEFT,
    `${EMOJI.map((emoji) => emoji + ' '.repeat(Math.max(4 - c.textWidth(emoji), 0))).join('|')}|`,
  );
  put(y++, SAMPLE_LEFT, '    |'.repeat(EMOJI.length));
  put(++y, 1, 'Last key', c.A_BOLD);
  put(y, SAMPLE_LEFT, `${lastKey.padEnd(20)} Try Shift-Enter and Ctrl-I.`);
}
