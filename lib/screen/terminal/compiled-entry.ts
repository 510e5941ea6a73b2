// A terminfo entry as data, and its compiled form, which term(5) describes.
import { native } from '../../native/load.js';
import type { Bytes, Id } from '../../native/types.js';

/** Of one type: the standard ones in the order of the format, and the others by name. */
interface Capabilities<T> {
  standard: T[];
  extended: Map<Bytes, T>;
}

export interface TerminfoEntry {
  names: Bytes;
  flags: Capabilities<boolean>;
  numbers: Capabilities<number>;
  strings: Capabilities<Bytes | null>;
}

/** The places of the standard capabilities that are ever changed. */
export const FLAG_AT = { bw: 0, am: 1, ccc: 27 };
export const NUMBER_AT = { cols: 0, lines: 2, colors: 13, pairs: 14, ncv: 15 };
// prettier-ignore
export const STRING_AT = {
  csr: 3, clear: 5, ed: 7, cup: 10, cud1: 11, home: 12, mrcup: 15, ll: 18, cuu1: 19, dl1: 22,
  smcup: 28, rmcup: 40, rmso: 43, rmul: 44, il1: 53, nel: 103, dl: 106, cud: 107, indn: 109,
  il: 110, rin: 113, cuu: 114, vpa: 127, ind: 129, ri: 130, sgr: 131, smam: 151, rmam: 152, op: 297,
  oc: 298, initc: 299, initp: 300, scp: 301, setf: 302, setb: 303, ritm: 321, setaf: 359,
  setab: 360, ehhlm: 386, elohlm: 388, ethlm: 390,
};

export const ABSENT = -1;
/** Marks the format whose numbers have 32 bits. */
const MAGIC = 0o1036;

export function readEntry(terminal: Id): TerminfoEntry {
  const [names = '', ...sections] = native.describeEntry(terminal).split('\0\0\0');
  const [flags, numbers, strings] = sections.map((section) =>
    section.split('\0').map((item) => {
      const equals = item.indexOf('=');
      return equals < 0
        ? ([item.slice(1), null] as const)
        : ([item.slice(1, equals), item.slice(equals + 1)] as const);
    }),
  );
  function sorted<T>(items: typeof flags = [], read: (text: Bytes | null) => T): Capabilities<T> {
    return {
      standard: items.filter(([name]) => name === '').map(([, text]) => read(text)),
      extended: new Map(items.filter(([name]) => name).map(([name, text]) => [name, read(text)])),
    };
  }
  const entry = {
    names,
    flags: sorted(flags, (text) => text === '1'),
    numbers: sorted(numbers, (text) => Math.max(Number(text), ABSENT)),
    strings: sorted(strings, (text) => text),
  };
  // The structure that ncurses shows has room only for short numbers.
  for (const [name, at] of Object.entries(NUMBER_AT))
    entry.numbers.standard[at] = native.tigetnum(terminal, name);
  for (const name of entry.numbers.extended.keys())
    entry.numbers.extended.set(name, native.tigetnum(terminal, name));
  return entry;
}

const short = (value: number): Bytes => String.fromCharCode(value & 0xff, (value >> 8) & 0xff);
const shorts = (values: number[]): Bytes => values.map(short).join('');
const ints = (values: number[]): Bytes => shorts(values.flatMap((value) => [value, value >> 16]));
const booleans = (values: boolean[]): Bytes => values.map((on) => (on ? '\x01' : '\0')).join('');
const even = (bytes: Bytes): Bytes => (bytes.length % 2 === 0 ? bytes : `${bytes}\0`);

function tableOf(strings: (Bytes | null)[]): { offsets: Bytes; text: Bytes } {
  let text = '';
  const offsets = strings.map((string) => {
    if (string === null) return ABSENT;
    text += `${string}\0`;
    return text.length - string.length - 1;
  });
  return { offsets: shorts(offsets), text };
}

function extendedPart({ flags, numbers, strings }: TerminfoEntry): Bytes {
  const kinds = [flags.extended, numbers.extended, strings.extended];
  const names = kinds.flatMap((kind) => [...kind.keys()]);
  if (names.length === 0) return '';
  const values = [...strings.extended.values()];
  const [valueTable, nameTable] = [tableOf(values), tableOf(names)];
  const text = valueTable.text + nameTable.text;
  const stored = names.length + values.filter((value) => value !== null).length;
  return (
    shorts([...kinds.map(({ size }) => size), stored, text.length]) +
    even(booleans([...flags.extended.values()])) +
    ints([...numbers.extended.values()]) +
    valueTable.offsets +
    nameTable.offsets +
    text
  );
}

/** Returns the value of TERMINFO that holds the entry itself. */
export function compileEntry(entry: TerminfoEntry): Bytes {
  const { names, flags, numbers, strings } = entry;
  const { offsets, text } = tableOf(strings.standard);
  const counts = [flags, numbers, strings].map(({ standard }) => standard.length);
  const compiled =
    shorts([MAGIC, names.length + 1, ...counts, text.length]) +
    even(`${names}\0${booleans(flags.standard)}`) +
    ints(numbers.standard) +
    offsets +
    even(text) +
    extendedPart(entry);
  return `b64:${Buffer.from(compiled, 'latin1').toString('base64')}`;
}
