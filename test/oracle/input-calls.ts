// The calls that need a real terminal: reading, the tty's modes, and the size.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import * as c from 'ncursesw';
import * as is from './arguments.ts';
import { type Argument, type Call, call } from './oracle.ts';

const SLOTS = 16;
const quiet = { c: 'VOID($f($*))' };
const plain = (...names) => names.map((name) => call(name));

/** Keys as the usual terminals send them. Each terminal knows some, and gets the rest as text. */
const EDITING = ['\x7f', '\x7f', '\b', '\x15', '\x1bOD', '\x1b[D'];
const OTHERS = ['\r', '\n', '\t', '\x01', '\x1bx', '\x1bOA', '\x1bOB', '\x1b[B', '\x1bOM'];
const keysOf = (units, maxLength = 25) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength, size: 'max' });
const WORDS = ['a', 'b', ' ', '7', '42', 'lengthy'];
export const asciiKeys = keysOf([...WORDS, ...WORDS, ...EDITING, ...OTHERS]);
export const wideKeys = keysOf([...WORDS, ...'é世界ă😀', ...EDITING, ...OTHERS]);
export const fewKeys = keysOf([...'ab7 \r\x1b', ...EDITING], 6);
/** C's narrow line editor erases a byte at a time. */
export const uneditedKeys = keysOf([...WORDS, ...'é世界', '\r']);

const out = (result) => `${result} == ERR ? OUT((char*)0) : `;

/** The four forms of a read. In `statement`, `$@` is the window and position, and `$n` the limit. */
function reads(name: string, args: Argument[], statement: string, options: Partial<Call> = {}) {
  const [y, x] = [is.between(0, 6), is.between(0, 22)];
  return Object.entries({ '': [], w: [is.win], mv: [y, x], mvw: [is.win, y, x] }).map(
    ([prefix, lead]) =>
      call(prefix + name, [...lead, ...args], {
        ...options,
        c: statement
          .replace('$@', () => lead.map((_, k) => `$${k}, `).join(''))
          .replace('$n', () => `$${lead.length}`),
      }),
  );
}

const limit = is.between(0, 12);
const format = { ...is.text, ...is.oneOf('%d %s') };
const asWide = 'out_wide(wide)';

// In cooked mode, C's bytes past ASCII are negative where a char is signed.
export const BYTE_READS = reads('getch', [], 'a = $f($*); OUT(a < ERR ? a & 0xff : a)');
export const CHARACTER_READS = reads(
  'get_wch',
  [],
  'a = $f($@(wint_t*)wide); wide[1] = 0; a == OK ? out_wide(wide) : OUT(a == ERR ? a : *wide)',
);
export const LINE_READS = [
  ...reads('getstr', [], `${out('$f($@captured)')}OUT(captured)`),
  ...reads(
    'scanw',
    [format],
    `b = $f($@$n, &a, captured);
     if (b < 1) puts("[]");
     else printf("[%d%s", a, b > 1 ? "," : ""), b > 1 ? print_text(captured) : (void)0, puts("]")`,
  ).map((entry) => ({
    ...entry,
    // C's ERR stands for a failed read and for a line with no field alike.
    js: (values, context) => entry.js(values, context) ?? [],
  })),
];
/** Their limit is in bytes in C. */
export const LIMITED_READS = reads('getnstr', [limit], `${out('$f($@captured, $n)')}OUT(captured)`);
export const WIDE_LINE_READS = [
  ...reads('get_wstr', [], out('$f($@(wint_t*)wide)') + asWide),
  ...reads('getn_wstr', [limit], out('$f($@(wint_t*)wide, $n)') + asWide),
];

export const PUSHES = [
  call('ungetch', [is.oneOf(97, 10, 13, 127, c.KEY_LEFT, c.KEY_UP, c.KEY_EOL)]),
];
export const WIDE_PUSHES = [call('unget_wch', [is.oneOf(97, 0xe9, 0x4e16)])];
export const COOKING = plain('nocbreak', 'noraw');
export const KEY_MODES = [
  ...plain('echo', 'noecho', 'cbreak', 'raw', 'nl', 'nonl'),
  call('keypad', [is.win, is.flag]),
];

export const TTY_MODES = [
  ...plain('def_prog_mode', 'def_shell_mode', 'reset_prog_mode', 'reset_shell_mode'),
  ...plain('savetty', 'resetty', 'isendwin'),
  // A second endwin is mended.
  call('endwin', [], { when: () => !c.isendwin() }),
  ...['qiflush', 'noqiflush'].map((name) => call(name, [], quiet)),
  ...['intrflush', 'meta'].map((name) => call(name, [is.win, is.flag])),
  call('halfdelay', [is.oneOf(0, 1)]),
];

const size = [is.between(9, 16), is.between(30, 50)];
export const RESIZES = [call('resizeterm', size), call('resize_term', size)];

export const FIXTURES = [
  call('type', [is.text], {
    c: 'VOID(type_keys($0))',
    js: ([keys], { type }) => type(keys),
  }),
  call('drag', size, {
    // The package fills new cells with the background of stdscr, and repaints if the size stays.
    c: `resize_pty($*); wgetbkgrnd(stdscr, cells); wbkgrndset(newscr, cells);
        if (!is_term_resized($*)) clearok(curscr, TRUE), doupdate();
        VOID(raise(SIGWINCH))`,
    js: ([rows, columns], { resize }) => {
      resize(rows, columns);
      process.kill(process.pid, 'SIGWINCH');
    },
  }),
  call('stty', [], {
    c: 'out_tty_modes()',
    js: (_, { input }) => execFileSync('stty', ['-g'], { stdio: [input], encoding: 'utf8' }),
  }),
  call('setsize', size, {
    c: `sprintf(captured, "%d", $0); setenv("LINES", captured, 1);
        sprintf(captured, "%d", $1); VOID(setenv("COLUMNS", captured, 1))`,
    js: ([LINES, COLUMNS]) => void Object.assign(process.env, { LINES, COLUMNS }),
  }),
  // The lines go in the last slots, from the end.
  call('ripoffline', [is.oneOf(1, -1)], {
    c: 'OUT($f($0, keep_ripped_line))',
    js: ([line], context) =>
      c.ripoffline(line, (win, columns) => {
        context.ripped = (context.ripped ?? 0) + 1;
        context.slots[SLOTS - context.ripped] = win;
        c.wprintw(win, '%d', columns);
      }),
  }),
  call('filter', [], quiet),
  ...['use_env', 'use_tioctl'].map((name) => call(name, [is.flag], quiet)),
  call('wtimeout', [is.win, is.count], quiet),
  call('set_escdelay', [is.count]),
  call('flushinp'),
];
export const RIPPED_SLOTS = [SLOTS - 1, SLOTS - 2];

export const INPUT_CALLS = [
  ...[BYTE_READS, CHARACTER_READS, LINE_READS, LIMITED_READS, WIDE_LINE_READS],
  ...[PUSHES, WIDE_PUSHES, COOKING, KEY_MODES, TTY_MODES, RESIZES, FIXTURES],
].flat();
