// rgbPair, and rgbColor on small palettes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';

const colorsOf = (pair) => Object.values(c.extended_pair_content(pair));
const levelsOf = (hex) => [...Buffer.from(hex, 'hex')];
const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The background, the text, a comment, and then red, green and blue. */
const THEMES = {
  Dracula: '282a36 f8f8f2 6272a4 ff5555 50fa7b 6272a4',
  'Catppuccin Mocha': '1e1e2e cdd6f4 585b70 f38ba8 a6e3a1 89b4fa',
  Nord: '2e3440 d8dee9 4c566a bf616a a3be8c 81a1c1',
  'Solarized Dark': '002b36 839496 586e75 dc322f 859900 268bd2',
  'Solarized Light': 'fdf6e3 657b83 93a1a1 dc322f 859900 268bd2',
  'GitHub Light': 'ffffff 24292f d0d7de cf222e 1a7f37 0969da',
};

for (const [name, theme] of Object.entries(THEMES)) {
  test(`${name} is readable on the Linux console, and keeps its hues`, (t) => {
    openScreen(t, { term: 'linux' });
    const [bg, ...inks] = theme.split(' ');
    const pairs = inks.map((ink) =>
      colorsOf(c.rgbPair(`#${ink}`, `#${bg}`)).map((color) => NAMES[color]),
    );
    const [paper, ink] = name.endsWith('Light') ? ['white', 'black'] : ['black', 'white'];
    // A light blue becomes cyan, because the console's blue cannot be read on black.
    const blue = ['Catppuccin Mocha', 'Nord'].includes(name) ? 'cyan' : 'blue';
    const comment = name === 'Dracula' ? 'blue' : ink;
    assert.deepEqual(
      pairs,
      [ink, comment, 'red', 'green', blue].map((fg) => [fg, paper]),
    );
  });
}

test('on small palettes a pale colour keeps its hue, and a grey gets none', (t) => {
  openScreen(t, { term: 'linux' });
  const shown = ['f38ba8', 'ffcccc', 'add8e6', '708090', '2f4f4f'].map(
    (hex) => NAMES[c.rgbColor(...levelsOf(hex))],
  );
  assert.deepEqual(shown, ['red', 'red', 'cyan', 'white', 'black']);
});

for (const term of ['linux', 'xterm-16color']) {
  test(`on ${term} no two colours become one`, (t) => {
    openScreen(t, { term });
    const level = fc.oneof(fc.nat(255), fc.constantFrom(0, 30, 128, 250));
    const color = fc
      .tuple(level, level, level)
      .map((rgb) => `#${Buffer.from(rgb).toString('hex')}`);
    const property = fc.property(fc.option(color), fc.option(color), (fg, bg) => {
      const [ink, paper] = colorsOf(c.rgbPair(fg, bg));
      // The terminal's own colours are usually white on black.
      assert.notEqual(ink < 0 ? 7 : ink, paper < 0 ? 0 : paper);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
}

for (const [term, colors] of [
  ['xterm-direct', [0xff8800, -1]],
  ['xterm-256color', [208, -1]],
]) {
  test(`on ${term} it is the exact or the nearest colour`, (t) => {
    openScreen(t, { term });
    assert.deepEqual(colorsOf(c.rgbPair('#F80', null)), colors);
    assert.equal(c.rgbPair('#ff8800', null), c.rgbPair('#f80', null));
  });
}

test('with no colour it is pair 0, and a bad colour is still refused', (t) => {
  openScreen(t, { term: 'vt100' });
  assert.equal(c.rgbPair('#fff', '#000'), 0);
  assert.throws(() => c.rgbPair('red', null), /^RangeError: rgbPair: fg must be '#rrggbb'/);
  assert.throws(() => c.rgbPair('#fff'), /^TypeError: rgbPair: bg/);
});

test('coloured text does not redefine its pair, even one that text had first', (t) => {
  openScreen(t, { term: 'linux' });
  c.addAnsi(c.stdscr, '\x1b[31;44mx');
  const pair = c.rgbPair('#f00', '#00f');
  for (let n = 0; n < 160; n++)
    c.addAnsi(c.stdscr, `\x1b[${30 + (n % 10)};${40 + (((n / 10) | 0) % 10)}mx`);
  assert.deepEqual(colorsOf(pair), [1, 4]);
});
