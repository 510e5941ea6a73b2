// Finds the escape sequences that set a mode or ask a question, in output that comes in pieces.
import type { Bytes } from '../native/types.js';

export interface Sequence {
  /** The sequence without its parameters, such as `CSI ?h`, `OSC 52` or `ESC c`. */
  name: string;
  /** Of a CSI. One that is left out is 0. */
  numbers: number[];
  /** Of an OSC: what follows its number, and what ends it. */
  text: Bytes;
  terminator: Bytes;
  start: number;
  end: number;
}

const CSI = /\[([<=>?]?)([\d;]{0,256})([chlnqtu]| q|!p|(?<=>4(?:;\d*)?)m)/;
const OSC = /\](\d+);([^\x07\x18\x1a\x1b]*)(\x07|\x1b\\)/;
/** The last two change the palette of the Linux console, and have no terminator. */
const OTHER = /([c=>]|\]R|\]P(?=[\da-fA-F]{7}))(?:(?<=P).{7})?/;
const SEQUENCE = new RegExp(`\x1b(?:${CSI.source}|${OSC.source}|${OTHER.source})`, 'g');
const UNFINISHED =
  /\x1b(?:\[[\d;<=>? !]{0,256}|\](?:P[\da-fA-F]{0,6}|\d[^\x07\x18\x1a\x1b]*\x1b?)?)?$/;
/** @xterm/headless 6.0.0 loses some characters that it is given in two parts. */
const UNFINISHED_CHARACTER = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;
/** A longer sequence is ignored. */
const MAX_SEQUENCE_BYTES = 4 << 20;

/** Holds back a sequence or a character until its end has come. */
export class SequenceJoiner {
  #unfinished: Bytes = '';

  /** Returns the bytes that can be parsed now. */
  add(piece: Bytes): Bytes {
    const bytes = this.#unfinished + piece;
    const tail = (UNFINISHED.exec(bytes) ?? UNFINISHED_CHARACTER.exec(bytes.slice(-3)))?.[0] ?? '';
    this.#unfinished = tail.length > MAX_SEQUENCE_BYTES ? '' : tail;
    return bytes.slice(0, bytes.length - this.#unfinished.length);
  }
}

export function* sequencesIn(bytes: Bytes): Generator<Sequence> {
  for (const match of bytes.matchAll(SEQUENCE)) {
    const [all, prefix, numbers, final, osc, text = '', terminator = '', other] = match;
    yield {
      name: final ? `CSI ${prefix}${final}` : osc ? `OSC ${Number(osc)}` : `ESC ${other}`,
      numbers: numbers?.split(';').map(Number) ?? [],
      text,
      terminator,
      start: match.index,
      end: match.index + all.length,
    };
  }
}
