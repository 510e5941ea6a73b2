// What the terminal answers when an app asks it something.
import type { Bytes } from '../native/types.js';
import { paletteColor, type Rgb } from '../node/color/palette.js';
import type { Sequence } from './sequences.js';
import { CELL_HEIGHT, CELL_WIDTH } from './svg.js';
import type { Theme } from './types.js';

export interface TerminalFacts {
  rows: number;
  cols: number;
  theme: Theme;
  kittyFlags: number;
  cursor: [y: number, x: number];
}

type Answer = (facts: TerminalFacts) => Bytes;

// prettier-ignore
const THEMES: Record<Theme, [foreground: Rgb, background: Rgb]> = {
  dark: [[0xd8, 0xde, 0xe9], [0x16, 0x18, 0x1d]],
  light: [[0x16, 0x18, 0x1d], [0xff, 0xff, 0xff]],
};
const [FOREGROUND, BACKGROUND, CURSOR] = [10, 11, 12];

/** Each is named by its sequence and its first parameter. */
const CSI_ANSWERS: Record<string, Answer> = {
  'CSI n 5': () => '0n',
  'CSI n 6': ({ cursor: [y, x] }) => `${y + 1};${x + 1}R`,
  'CSI ?n 6': ({ cursor: [y, x] }) => `?${y + 1};${x + 1}R`,
  'CSI ?n 996': ({ theme }) => `?997;${theme === 'dark' ? 1 : 2}n`,
  'CSI t 14': ({ rows, cols }) => `4;${rows * CELL_HEIGHT};${cols * CELL_WIDTH}t`,
  'CSI t 16': () => `6;${CELL_HEIGHT};${CELL_WIDTH}t`,
  'CSI t 18': ({ rows, cols }) => `8;${rows};${cols}t`,
  // The device attributes are those of xterm.js.
  'CSI c 0': () => '?1;2c',
  'CSI >c 0': () => '>0;276;0c',
  'CSI ?u 0': ({ kittyFlags }) => `?${kittyFlags}u`,
};
const VERSION = '\x1bP>|ncursesw\x1b\\';

function colorReport(name: string, color: Rgb, terminator: Bytes): Bytes {
  const levels = color.map((level) => level.toString(16).padStart(2, '0').repeat(2));
  return `\x1b]${name};rgb:${levels.join('/')}${terminator}`;
}

/** `OSC 4` takes pairs of an index and a colour, where `?` asks for the colour. */
function paletteAnswer({ text, terminator }: Sequence): Answer | undefined {
  const asked = Array.from(text.matchAll(/(?<=^|;)(\d+);\?/g), ([, index]) => Number(index));
  const reports = asked
    .filter((index) => index < 256)
    .map((index) => colorReport(`4;${index}`, paletteColor(index), terminator));
  return reports.length > 0 ? (): Bytes => reports.join('') : undefined;
}

/** Each further parameter of `OSC 10` is about the next colour. */
function themeAnswer(first: number, { text, terminator }: Sequence): Answer | undefined {
  const parameters = text.split(';');
  const asked = [FOREGROUND, BACKGROUND, CURSOR].filter((each) => parameters[each - first] === '?');
  if (asked.length === 0) return undefined;
  return ({ theme }) =>
    asked
      .map((each) => colorReport(`${each}`, THEMES[theme][each === BACKGROUND ? 1 : 0], terminator))
      .join('');
}

/** Returns how to answer a sequence, if it is a query. */
export function answerTo(sequence: Sequence): Answer | undefined {
  const { name, numbers } = sequence;
  if (name === 'OSC 4') return paletteAnswer(sequence);
  if (/^OSC 1[0-2]$/.test(name)) return themeAnswer(Number(name.slice(4)), sequence);
  if (name === 'CSI >q') return () => VERSION;
  const answer = CSI_ANSWERS[`${name} ${numbers[0]}`];
  return answer && ((facts): Bytes => `\x1b[${answer(facts)}`);
}
