// Seeded arguments: mostly plausible, so that calls get deep, and sometimes extreme or wrong.
import { setMaxListeners } from 'node:events';
import { inspect } from 'node:util';
import * as c from 'ncursesw';
import * as form from 'ncursesw/form';
import { HANDLE_TYPES, kindOf } from './api.ts';

const EDGE_NUMBERS = [
  0,
  -1,
  -2,
  255,
  256,
  32766,
  32767,
  32768,
  65536,
  2 ** 31 - 1,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  0.5,
  NaN,
  Infinity,
];
const WRONG = [
  undefined,
  null,
  'text',
  7,
  7n,
  true,
  {},
  [],
  [null],
  Symbol('wrong'),
  () => 0,
  Object.create(null),
  new Uint8Array(3),
];
const PIECES = [
  'a',
  'word ',
  'q',
  ' ',
  '1',
  '世',
  '世界',
  '😀',
  'é',
  '❤️',
  '👍🏽',
  '👨‍👩‍👧‍👦',
  '🇯🇵',
  '1️⃣',
  '\u200d',
  '\ufe0f',
  '\u0301',
  '\u200b',
  '\n',
  '\t',
  '\b',
  '\r',
  '\0',
  '\x1b',
  '\x9b',
  '\ud800',
  '\udc80',
  '\u{e0fff}',
];
export const SYNTAX = {
  format: [
    '%d',
    '%s',
    '%5.2f',
    '%c',
    '%*d',
    '%[a-z]',
    '%n',
    '%',
    '%%',
    '%1$s',
    '%999999999d',
    ' ',
    'a',
  ],
  capability: [
    '%p1',
    '%p2',
    '%d',
    '%s',
    '%c',
    '%l',
    '%/',
    '%m',
    '%{0}',
    '%{99}',
    '%-',
    '%i',
    '%?',
    '%t',
    '%e',
    '%;',
    '%Pa',
    '%ga',
    "%'",
    '%',
    '%:-5',
    '$<1>',
    '$<',
    '%+',
    '%>',
    'x',
  ],
  ansi: [
    '\x1b[',
    '\x1b]',
    '1',
    '31',
    '\x1b[9;53;4:3m',
    '\x1b[38;2;0;0;9m',
    '\x1b[48;2;250;9;77m',
    '👨‍👩‍👧',
    '❤️',
    '\t',
    '\n',
    '38;5;',
    '48;2;',
    '200',
    ';',
    ':',
    'm',
    'm',
    '\x07',
    'x',
    '世',
  ],
};
export const TERMS = [
  'xterm-256color',
  'xterm-256color',
  'xterm',
  'linux',
  'vt100',
  'xterm-direct',
  'screen',
  'tmux-256color',
  'dumb',
  'ansi',
  'att4410',
];
export const KEYS = [
  'a',
  '\r',
  '\x7f',
  '世',
  '\udce4',
  '\x1b',
  '\x1bOA',
  '\x1b[',
  '\x1b[<0;3;3M',
  '\x1b[<0;3;3m',
  '\x1b[<0;14;5M\x1b[<0;14;5m',
  '\x1b[<',
  '1;',
  'M',
  '\x1b[M',
  '\x1b[200~',
  '\x1b[201~',
  ...['\x1b[I', '\x1b[O', '\x1b[<32;9;2M', '\x1b[<35;999;0M', '\x1b[<64;1;1M', '\x1b[33;5;5M'],
  ...['\x1b[97;5u', '\x1b[55296u', '\x1b[27;2;13~', '\x1b[1;5D', '\x1b[3~', '\udc9b', 'u', ':'],
  ...['\x1b]11;rgb:', '\x1bP>|', '\x1b_G', '\x1b\\', '\x07', '\x1b[?2026;2$y', '\x1b[9;9R'],
  ...['\x01', '\x05', '\x0b', '\x0c', '\x14', '\x15', '\x17', '\x1bb', '\x1bd', '👍🏽', '\u0301'],
];

export class Values {
  #state = 1;
  pool;
  files;
  /** What a callback does. */
  reenter;
  /** Its signal goes to the functions that take one. */
  controller = new AbortController();

  constructor(
    seed: number,
    readonly percentWrong = 2,
  ) {
    this.reseed(seed);
  }

  reseed(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b9) || 1;
  }

  below(limit: number) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) % limit;
  }

  chance = (percent) => this.below(100) < percent;
  pick = (choices) => choices[this.below(choices.length)];
  some = (most, make) => Array.from({ length: this.below(most + 1) }, make);
  join = (pieces, most = 10) => this.some(most, () => this.pick(pieces)).join('');
  spoil = (value) => (this.chance(this.percentWrong) ? this.pick(WRONG) : value);
  number = () =>
    this.chance(6) ? this.pick(EDGE_NUMBERS) : this.below(this.pick([2, 4, 8, 14, 45]));
  text = () => (this.below(300) === 0 ? this.join(PIECES).repeat(4000) : this.join(PIECES));
  mask = () => (this.chance(50) ? 0 : (this.below(65536) << 16) | (this.pick([0, 0, 1, 255]) << 8));
  hex = () => this.pick([null, '#f80', '#000', `#${this.below(1e6)}`]);
  character = () =>
    this.chance(50) ? this.pick(PIECES) : this.pick([0, 32, 65, 10, this.below(256)]) | this.mask();
  cell = () => ({
    text: this.pick(['', 'e\u0301', ...PIECES]),
    attrs: this.mask(),
    pair: this.chance(80) ? this.below(3) : this.number(),
  });

  /** Each member may be left out, or wrong. */
  #options(members) {
    const given = Object.entries(members).filter(() => this.chance(70));
    return Object.fromEntries(given.map(([name, value]) => [name, this.spoil(value)]));
  }

  optionsFor(fn) {
    const { signal } = this.controller;
    setMaxListeners(0, signal);
    const flags = (...names) => Object.fromEntries(names.map((name) => [name, this.chance(75)]));
    const members = {
      addAnsi: () => ({ from: this.number(), columns: this.number(), ...flags('links') }),
      ansiStream: () => flags('links'),
      rgbPair: () => ({ underlineColor: this.hex(), link: this.text() }),
      setStyle: () => ({
        ...{ attrs: this.mask(), fg: this.hex(), bg: this.hex() },
        ...{ underlineColor: this.hex(), link: this.text() },
      }),
      editLine: () => ({
        initial: this.join(PIECES, 40),
        signal,
        history: this.some(3, this.text),
        completer: (line) => (this.reenter(), [this.some(3, () => line + this.join(PIECES)), line]),
        mask: this.pick(PIECES),
        onEvent: this.reenter,
        onChange: this.reenter,
      }),
      setCursorShape: () => flags('blink'),
      terminalColors: () => ({ timeout: this.below(2) }),
      events: () => ({
        ...flags('paste', 'focus', 'keyup'),
        mouse: this.pick(['buttons', 'drag', 'move']),
        signal,
      }),
      nextEvent: () => ({ timeout: this.below(2), signal, ...flags('keyup') }),
      useModernTerminal: () => flags('trueColor', 'highlights', 'sync', 'links', 'emoji', 'keys'),
      withScreen: () => ({
        ...flags('holdOutput', 'tty', 'keepFrame', 'nonBlocking'),
        inline: this.number(),
      }),
    };
    if (!(fn in members)) throw new Error(`The options of ${fn} have no values here`);
    return this.#options(members[fn]());
  }

  handle(kind) {
    const builtIn = {
      WINDOW: this.chance(4) ? [c.curscr, c.newscr] : [],
      FIELDTYPE: [
        form.TYPE_ALPHA,
        form.TYPE_INTEGER,
        form.TYPE_NUMERIC,
        form.TYPE_ENUM,
        form.TYPE_REGEXP,
        form.TYPE_IPV4,
      ],
    };
    return this.pick([...this.pool[kind], ...(builtIn[kind] ?? [])]);
  }

  describe = (value) => {
    const special = ['stdscr', 'curscr', 'newscr'].find((name) => value && c[name] === value);
    const index = this.pool[kindOf(value)]?.indexOf(value);
    if (index !== undefined) return special ?? `${kindOf(value)}${index}`;
    return inspect(value, { maxStringLength: 40, breakLength: Infinity, compact: true });
  };

  #rest(fn, [, type]) {
    if (fn !== 'set_field_type')
      return this.some(4, () => (this.chance(70) ? this.number() : this.text()));
    if (type === form.TYPE_ENUM) return [this.some(4, this.text), this.chance(50), this.chance(50)];
    return type === form.TYPE_REGEXP
      ? [this.join(['a', '*', '(', ')', '{2}', '|', '\\1', '['])]
      : [this.number(), this.number(), this.number()];
  }

  #typed(fn, { name, type, handle }) {
    if (/Options|holdOutput|Style/.test(type)) return this.optionsFor(fn);
    if (/=>|Hook|Check|PutByte/.test(type)) return this.reenter;
    if (handle) return this.chance(this.percentWrong) ? null : this.handle(handle);
    if (/Items|Fields/.test(type))
      return this.some(6, () => this.handle(type.includes('Items') ? 'ITEM' : 'FIELD'));
    if (name === 'type' && type.includes('string'))
      return this.pick([...TERMS, 'lpr', 'unknown', '']);
    if (name === 'name' && fn.startsWith('t'))
      return this.pick(['cup', 'cols', 'am', 'Cs', 'cm', 'x', '']);
    if (fn === 'rgbColor' && type === 'number') return this.below(this.pick([2, 256, 260]));
    if (fn === 'rgbPair') return this.hex();
    if (name === 'shape') return this.pick(['block', 'underline', 'bar']);
    if (name in SYNTAX || (/ansi/i.test(fn) && name === 'text'))
      return this.join(SYNTAX[name] ?? SYNTAX.ansi);
    if (name === 'sequence') return this.join(KEYS, 2);
    if (name === 'key')
      return this.chance(45)
        ? this.join(PIECES.slice(0, 17), 5)
        : this.pick([
            c.KEY_MOUSE,
            this.below(256),
            ...Array(8).fill(512 + this.below(fn.startsWith('menu') ? 18 : 58)),
          ]);
    if (name === 'options') return 1 << this.below(14);
    if (type.includes('cchar_t[]')) return this.some(12, this.cell);
    if (/cchar_t|LineCell/.test(type)) return this.cell();
    if (type.includes('Characters'))
      return this.chance(50)
        ? this.some(50, this.character)
        : Int32Array.from(this.some(50, () => this.below(256) | this.mask()));
    if (type.includes('Character')) return this.character();
    if (type.includes('MEVENT'))
      return { id: 0, x: this.number(), y: this.number(), z: 0, bstate: 1 << this.below(6) };
    if (type.includes('Flag')) return this.chance(60);
    if (type.startsWith('mmask_t')) return this.pick([0, -1, c.BUTTON1_CLICKED]);
    if (type.includes('attr_t')) return this.mask();
    if (type.includes('string')) return this.text();
    return /number|Number|KeyCode|chtype/.test(type) ? this.number() : null;
  }

  argumentsFor({ name: fn, parameters }) {
    const args = [];
    for (const parameter of parameters) {
      // Only the fuzzer's own files are ever named, never another path or descriptor.
      if (/fd$/i.test(parameter.name))
        args.push(
          this.pick([...this.files.descriptors(), ...(this.percentWrong ? [9999, -1] : [])]),
        );
      else if (parameter.name === 'path') args.push(this.pick(this.files.paths));
      else if (parameter.rest) args.push(...this.#rest(fn, args));
      else if (this.chance(this.percentWrong))
        args.push(this.chance(70) ? this.pick(WRONG) : this.handle(this.pick(HANDLE_TYPES)));
      else
        args.push(parameter.optional && this.chance(30) ? undefined : this.#typed(fn, parameter));
    }
    return args;
  }
}
