import fc from 'fast-check';
import * as c from 'ncursesw';
import { type Argument, COLUMNS, ROWS } from './oracle.ts';

export const WINDOW_SLOTS = { stdscr: 0, window: 1, subwindow: 2, pad: 3 };
const PAIR_COUNTS = { xterm: 64, linux: 64 };
const ATTRIBUTES = Array.from({ length: 16 }, (_, bit) => c.A_STANDOUT << bit);

const codePoints = (text) => Array.from(text, (character: string) => character.codePointAt(0));
const pairs = (term, ...choices) =>
  fc.constantFrom(...choices).map((pair) => pair % (PAIR_COUNTS[term] ?? 65536));
const plainMasks = fc
  .array(fc.constantFrom(...ATTRIBUTES), { maxLength: 2 })
  .map((bits) => bits.reduce((mask, bit) => mask | bit, 0));
const masks = (term) =>
  fc
    .tuple(plainMasks, pairs(term, 0, 0, 1, 2, 3, 255))
    .map(([mask, pair]) => mask | c.COLOR_PAIR(pair));
const anyPairs = (term) => pairs(term, 0, 1, 2, 3, 255, 256, 300, 40000);
// A character's pair may be one that the terminal lacks. runtime.c then draws it in pair 0.
const characterMasks = fc
  .tuple(plainMasks, fc.constantFrom(0, 0, 1, 2, 63, 64, 70, 255))
  .map(([mask, pair]) => mask | c.COLOR_PAIR(pair));
const characterPairs = fc.constantFrom(0, 1, 2, 63, 64, 255, 256, 300, 40000);
const chtypes = fc
  .tuple(
    fc.constantFrom(...codePoints(' aZ#q'), c.ACS_HLINE),
    fc.oneof(fc.constant(0), characterMasks),
  )
  .map(([ch, mask]) => ch | mask);
const cellsOf = (characters) =>
  fc.tuple(fc.constantFrom(...codePoints(characters)), plainMasks, characterPairs);
const toCchar = ([code, attrs, pair]) => c.setcchar(String.fromCodePoint(code), attrs, pair);
const cellOf = (characters): Argument => ({
  arbitrary: () => cellsOf(characters),
  macro: 'CELLS',
  integers: (cell) => cell,
  js: toCchar,
});

export const between = (min, max): Argument => ({ arbitrary: () => fc.integer({ min, max }) });
export const oneOf = (...values): Argument => ({ arbitrary: () => fc.constantFrom(...values) });
export const slot = (...indexes): Argument => ({
  ...oneOf(...indexes),
  macro: 'SLOT',
  js: (index, slots) => slots[index],
});
export const windowIn = (...indexes): Argument => ({ ...slot(...indexes), macro: 'WIN' });
export const textOf = (units: string[], maxLength = 50): Argument => ({
  arbitrary: () => fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' }),
  macro: 'STRING',
  integers: codePoints,
});
export const asWide = (argument: Argument): Argument => ({ ...argument, macro: 'WIDE' });

export const win = windowIn(0, 0, 1, 2, 3);
export const shownWin = windowIn(0, 1, 2);
export const row = between(-1, ROWS);
export const col: Argument = {
  arbitrary: () => fc.oneof(fc.integer({ min: -1, max: 10 }), fc.integer({ min: 0, max: COLUMNS })),
};
export const count = between(-2, 45);
export const flag = oneOf(true, false);
export const mask: Argument = { arbitrary: masks };
export const plainMask: Argument = { arbitrary: () => plainMasks };
export const pair: Argument = { arbitrary: anyPairs };
export const smallPair: Argument = { arbitrary: (term) => pairs(term, 0, 1, 2, 3, 255) };
export const color = oneOf(-1, 0, 1, 2, 4, 7, 9, 200);
export const ch: Argument = { arbitrary: () => chtypes, macro: 'CHTYPE' };
export const chOrControl: Argument = {
  ...ch,
  arbitrary: () => fc.oneof(chtypes, chtypes, fc.constantFrom(1, 8, 9, 10, 13, 27, 127)),
};
export const chOrDefault: Argument = {
  ...ch,
  arbitrary: () => fc.oneof(fc.constant(0), chtypes),
};
export const chs: Argument = {
  arbitrary: () => fc.array(chtypes, { maxLength: 45 }),
  macro: 'CHTYPES',
  integers: (list) => list,
};
export const cell = cellOf('a é─世');
export const narrowCell = cellOf('a é─');
export const asciiCell = cellOf('. ');
export const cells: Argument = {
  arbitrary: () => fc.array(cellsOf('a é世'), { minLength: 1, maxLength: 20 }),
  macro: 'CELLS',
  integers: (list) => list.flat(),
  js: (list) => list.map(toCchar),
};

const NARROW = [...'abc  %é'];
export const narrowText = textOf([...NARROW, '\t', '\n', '\x01'], 20);
export const label = textOf([...NARROW, '世'], 10);
const TEXTS = [
  textOf([...'abc XYZ']),
  textOf([...'世界é a']),
  textOf([...NARROW, '世', 'e\u0301', '😀', '\t', '\n', '\r', '\b', '\x1b'], 20),
];
export const text: Argument = {
  ...TEXTS[0],
  arbitrary: (term) => fc.oneof(...TEXTS.map(({ arbitrary }) => arbitrary(term))),
};
