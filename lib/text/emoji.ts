// The `emoji` option. It leaves out the joiners, skin tones and selectors that make terminals
// measure a cluster differently. The columns of a code point never depend on its neighbours, so
// text is equally wide whole, in pieces, or partly drawn over.
import { native } from '../native/load.js';
import type { Cell } from '../native/types.js';
import { codePointOf } from './code-points.js';

interface Substitute {
  text: string;
  columns: number;
}

const UNKNOWN = '\ufffd';
const TEXT_SELECTOR = '\ufe0e';
/** Outside Latin, box drawing and the common ideographs. Fails at once on a string of bytes. */
const MAY_DIFFER = /[\u0300-\u24ff\u25a0-\u4dff\u9fa6-\uffff]/;
/** Marks that make their cluster two columns wide: the emoji selector, and those of East Asia. */
const WIDENING = /[\u302a-\u302d]|\u3099|\u309a|\ufe0f/;
const JAMO_TAIL = /[\u1160-\u11ff]/;
const HANGUL = /[\u1100-\u115f\uac00-\ud7a3]/;
const FLAG_LETTER = /[\u{1f1e6}-\u{1f1ff}]/u;

let properties: Record<'omitted' | 'mark' | 'format', RegExp> | undefined;
const substitutes = new Map<number, Substitute>();

/** Whether the option is on. While it is off, this file changes no text. */
export let alignsEmoji = false;
/** One more than the columns of each code point that has been measured. */
const knownColumns = new Uint8Array(0x20000);

export function setEmojiAlignment(on: boolean): void {
  if (on !== alignsEmoji) knownColumns.fill(0);
  alignsEmoji = on;
}

const measure = (code: number): number =>
  alignsEmoji ? substituteFor(code).columns : native.columnsOf(code);

/** The columns of what is drawn for a code point. */
export const columnsOf = (code: number): number =>
  code < knownColumns.length ? (knownColumns[code] ||= measure(code) + 1) - 1 : measure(code);

export const isMark = (character: string): boolean =>
  native.columnsOf(codePointOf(character)) === 0;

function chooseText(character: string): string {
  // As literals, these would be looked up while the package is imported.
  properties ??= {
    // Skin tones, and what only directs: joiners, tags, marks of direction. A non-joiner is safe.
    // A keycap without its selector hides its digit in several terminals.
    omitted: new RegExp('\\p{EMod}|\\u20e3|(?!\\u200c)(?=\\p{DI})\\p{Cf}', 'u'),
    mark: new RegExp('\\p{Mn}|\\p{Me}', 'u'),
    format: new RegExp('(?!\\u200c)\\p{Cf}', 'u'),
  };
  const code = codePointOf(character);
  const columns = native.isPrintable(code) ? native.columnsOf(code) : -1;
  if (properties.omitted.test(character)) return '';
  if (properties.mark.test(character)) return columns === 0 ? character : '';
  if (properties.format.test(character)) return columns === 0 ? '' : UNKNOWN;
  return columns < 0 ? UNKNOWN : character;
}

/** What is drawn for a code point, wherever it stands. */
function substituteFor(code: number): Substitute {
  let substitute = substitutes.get(code);
  if (substitute === undefined) {
    const character = String.fromCodePoint(code);
    const text = MAY_DIFFER.test(character) ? chooseText(character) : character;
    let columns = 0;
    for (const part of text) columns += native.columnsOf(codePointOf(part));
    substitutes.set(code, (substitute = { text, columns }));
  }
  return substitute;
}

/** Whether a mark leaves `base` as wide as it was. An empty `base` is one that is not known. */
function keepsWidth(mark: string, base: string): boolean {
  const columns = base < ' ' ? 0 : substituteFor(codePointOf(base)).columns;
  if (mark === TEXT_SELECTOR) return columns === 1;
  if (WIDENING.test(mark)) return columns === 2 && base > '\xff';
  return !JAMO_TAIL.test(mark) || HANGUL.test(base);
}

/** Whether what is drawn for `text` depends on the cell before it. */
export function needsBase(text: string): boolean {
  for (const character of text) {
    if (substituteFor(codePointOf(character)).columns > 0) break;
    if (!keepsWidth(character, '')) return true;
  }
  return false;
}

/** Whether the `emoji` option may change `text`. If false, it is drawn as it is. */
export const mayDiffer = (text: string): boolean => alignsEmoji && MAY_DIFFER.test(text);

export const hasFlag = (text: string): boolean => FLAG_LETTER.test(text);

/** An update looks for flags and wide characters only after the first one has been drawn. */
export const drawnSoFar = { flags: false, wide: false };

/** `text` without the code points that would misalign its row, when it follows `base`. */
export function alignedText(text: string, base = ''): string {
  if (!mayDiffer(text)) return text;
  drawnSoFar.flags ||= hasFlag(text);
  let drawn = '';
  for (const character of text) {
    const substitute = substituteFor(codePointOf(character));
    if (substitute.columns === 2 && character > '\xff') drawnSoFar.wide = true;
    if (substitute.columns > 0) base = substitute.text;
    else if (!keepsWidth(character, base)) continue;
    drawn += substitute.text;
  }
  return drawn;
}

/** The cells that are drawn for these. Marks go into the cell before, so only the first can lack a base. */
export function alignedCells(cells: Cell[], base = ''): Cell[] {
  if (!alignsEmoji || !cells.some(({ text }) => mayDiffer(text))) return cells;
  const drawn: { text: string; attrs: number; pair: number }[] = [];
  for (const { text, attrs, pair } of cells) {
    // An empty cell ends an array.
    if (text === '' || text === '\0') break;
    for (const character of alignedText(text, drawn.at(-1)?.text ?? base)) {
      const last = drawn.at(-1);
      if (last && isMark(character)) last.text += character;
      else drawn.push({ text: character, attrs, pair });
    }
  }
  return drawn;
}
