// The functions of curses.h that the oracle compares. Where the package mends ncurses, the C side
// spells out the mend.
import * as c from 'ncursesw';
import { collect } from '../support/screen.ts';
import * as is from './arguments.ts';
import { type Argument, type Call, call, maker } from './oracle.ts';

/**
 * The stdscr and w forms of a function and, for `moves`, the mv forms. In the options, `$@` is the
 * leading arguments and `$0`… are the function's own; `when` gets the window and position first.
 */
function forms(
  name: string,
  args: Argument[],
  { moves = false, c: template = 'OUT($f($@$*))', when }: Partial<Call> & { moves?: boolean } = {},
) {
  const leads = {
    '': [],
    w: [is.win],
    ...(moves && { mv: [is.row, is.col], mvw: [is.win, is.row, is.col] }),
  };
  return Object.entries(leads).map(([prefix, lead]) => {
    const spell = (first, length) => Array.from({ length }, (_, k) => `$${first + k}`);
    const statement = template
      .replace(/\$(\d)/g, (_, k) => `$${Number(k) + lead.length}`)
      .replaceAll('$W', () => (prefix.endsWith('w') ? '$0' : 'stdscr'))
      .replaceAll('$@$*', () => spell(0, lead.length + args.length).join(', '))
      .replaceAll('$@', () =>
        spell(0, lead.length)
          .map((arg) => `${arg}, `)
          .join(''),
      );
    const placed = (...values) => {
      const win = prefix.endsWith('w') ? values.shift() : c.stdscr;
      return when(win, ...(prefix.startsWith('mv') ? values : [...c.getyx(win), ...values]));
    };
    return call(prefix + name, [...lead, ...args], { c: statement, when: when && placed });
  });
}

const moving = (name, args, options = {}) => forms(name, args, { ...options, moves: true });
const quiet = { c: 'VOID($f($*))' };

/** Below the scrolling region, C's wide calls run off the window. */
const inRegion = (win) => c.wgetscrreg(win)[1] === c.getmaxy(win) - 1;
/** Under immedok, C refreshes between a character and its mark, which then never shows. */
const showsMarks = (win, y, x, text) =>
  inRegion(win) && !(c.is_immedok(win) && text.includes('\u0301'));
/** C's inch gives junk for a character past ASCII. */
const rowIsAscii = (win, y) => {
  // Read from a copy, since moving the cursor of the window itself would be a step that C lacks.
  using probe = c.newpad(1, 64);
  c.copywin(win, probe, y, 0, 0, 1, 0, c.getmaxx(win), false);
  return /^[ -~]{64}$/.test(c.mvwinstr(probe, 0, 0));
};
const hasNoWideCells = (win) =>
  Array.from({ length: c.getmaxy(win) }, (_, y) => rowIsAscii(win, y)).every(Boolean);
const sets = (list) => Array(8).fill(list);

export const SETUP = [
  call('slk_init', [is.between(0, 3)]),
  call('start_color', [], { c: 'OUT(start_color_safely())' }),
  call('use_default_colors'),
  maker('newwin', [is.row, is.col, is.row, is.col]),
  maker('derwin', [is.win, is.row, is.col, is.row, is.col]),
  maker('newpad', [is.row, is.col]),
  call('vidputs', [is.mask], {
    c: 'vidputs($0, capture); OUT(captured)',
    js: ([mask]) => collect((putc) => c.vidputs(mask, putc)),
  }),
];

export const RENDITION = [
  ...['attron', 'attroff', 'attrset'].flatMap((name) => forms(name, [is.mask])),
  ...['attr_on', 'attr_off'].flatMap((name) =>
    forms(name, [is.mask], { c: 'OUT($f($@$0, NULL))' }),
  ),
  ...['standout', 'standend'].flatMap((name) => forms(name, [])),
  ...forms('attr_set', [is.mask, is.pair], { c: 'OUT($f($@$0, 0, &$1))' }),
  ...forms('color_set', [is.pair], {
    c: 'a = $f($@0, &$0); if (a == OK && $0 == 0) wattr_set($W, getattrs($W), 0, NULL); OUT(a)',
  }),
  ...forms('attr_get', [], {
    c: `$f($@chars, &unused, &a); b = PAIR_NUMBER(*chars); a = a ? a : b;
        printf("{\\"attrs\\":%d,\\"pair\\":%d}\\n", a == b ? *chars : *chars & ~A_COLOR, a)`,
  }),
  ...moving('chgat', [is.count, is.mask, is.pair], { c: 'OUT($f($@$0, $1, 0, &$2))' }),
  call('getattrs', [is.win]),
  call('COLOR_PAIR', [is.between(0, 255)]),
  call('PAIR_NUMBER', [is.mask]),
  call('init_pair', [is.oneOf(1, 2, 3), is.color, is.color]),
  call('init_extended_pair', [is.pair, is.color, is.color]),
  call('pair_content', [is.pair], {
    c: 'extended_pair_content($0, &a, &b) == ERR ? puts("null") : printf("{\\"fg\\":%d,\\"bg\\":%d}\\n", a, b)',
  }),
  call('init_color', [is.color, ...Array(3).fill(is.oneOf(0, 500, 1000, 1001))]),
  call('vid_puts', [is.mask, is.pair], {
    c: 'vid_puts($0, 0, &$1, capture); OUT(captured)',
    js: ([mask, pair]) => collect((putc) => c.vid_puts(mask, pair, null, putc)),
  }),
  ...moving('addch', [is.chOrControl]),
  ...moving('addstr', [is.text]),
  ...moving('inch', [], { when: rowIsAscii }),
  ...forms('move', [is.row, is.col]),
  ...forms('erase', []),
  call('refresh'),
  call('wrefresh', [is.shownWin]),
  call('touchwin', [is.win]),
];

export const LABELS = [
  call('slk_set', [is.between(0, 13), is.label, is.between(-1, 3)]),
  call('slk_wset', [is.between(0, 13), is.asWide(is.label), is.between(0, 2)]),
  call('slk_label', [is.between(0, 13)], {
    c: `char* s = slk_label($0); if (s) for (s = strdup(s), a = strlen(s); a && s[a - 1] == ' ';) s[--a] = 0; OUT(s)`,
  }),
  ...['refresh', 'noutrefresh', 'clear', 'restore', 'touch', 'attr'].map((name) =>
    call(`slk_${name}`),
  ),
  ...['slk_attron', 'slk_attroff'].map((name) => call(name, [is.mask])),
  ...['slk_attr_on', 'slk_attr_off'].map((name) =>
    call(name, [is.mask], { c: 'OUT($f($0, NULL))' }),
  ),
  call('slk_attrset', [is.mask], {
    c: 'slk_attroff(A_COLOR); slk_attrset($0); OUT(slk_attron($0 & A_COLOR))',
  }),
  call('slk_attr_set', [is.plainMask, is.smallPair], {
    c: 'a = slk_attr_set($0, $1, NULL); if (a == OK) slk_color($1); OUT(a)',
  }),
  ...['slk_color', 'extended_slk_color'].map((name) => call(name, [is.smallPair])),
];

export const DRAWING = [
  ...moving('addnstr', [is.text, is.between(1, 20)], { c: 'OUT($f($@$0, bytes_in($0, $1)))' }),
  ...moving('addwstr', [is.asWide(is.text)], { when: showsMarks }),
  ...moving('addnwstr', [is.asWide(is.text), is.between(1, 20)], { when: showsMarks }),
  ...moving('add_wch', [is.cell], { when: inRegion }),
  ...moving('printw', [
    { ...is.oneOf('%-6s|%+04d'), macro: 'STRING', integers: is.text.integers },
    is.textOf([...'ab%'], 8),
    is.count,
  ]),
  ...moving('addchstr', [is.chs]),
  ...moving('addchnstr', [is.chs, is.count]),
  ...moving('add_wchstr', [is.cells]),
  ...moving('add_wchnstr', [is.cells, is.between(-1, 1)]),
  ...forms('echochar', [is.chOrControl], { when: (win) => !c.is_pad(win) }),
  ...forms('echo_wchar', [is.cell], { when: (win) => inRegion(win) && !c.is_pad(win) }),
  ...moving('insch', [is.ch]),
  ...moving('ins_wch', [is.cell], { when: (win, y, x) => x > 0 && x < c.getmaxx(win) - 1 }),
  ...moving('insstr', [is.narrowText]),
  ...moving('insnstr', [is.textOf([...'ab c']), is.oneOf(-1, 1, 3)]),
  ...moving('ins_wstr', [is.asWide(is.narrowText)]),
  ...moving('ins_nwstr', [is.asWide(is.narrowText), is.oneOf(-1, 1, 3)]),
  ...moving('delch', [], { when: (win, y, x) => x > 0 || rowIsAscii(win, y) }),
  ...['insertln', 'deleteln', 'clear', 'clrtobot', 'clrtoeol'].flatMap((name) => forms(name, [])),
  ...['insdelln', 'scrl'].flatMap((name) => forms(name, [is.between(-13, 13)])),
  call('scroll', [is.win]),
  ...forms('setscrreg', [is.row, is.row]),
  ...forms('bkgd', [is.ch]),
  ...forms('bkgdset', [is.ch], { c: 'VOID($f($@$*))' }),
  ...forms('bkgrnd', [is.asciiCell]),
  ...forms('bkgrndset', [is.asciiCell], { c: 'VOID($f($@$*))' }),
  ...forms('border', sets(is.chOrDefault)),
  ...forms('border_set', sets(is.narrowCell)),
  call('box', [is.win, is.chOrDefault, is.chOrDefault]),
  call('box_set', [is.win, is.narrowCell, is.narrowCell]),
  ...['hline', 'vline'].flatMap((name) => moving(name, [is.chOrDefault, is.between(1, 45)])),
  ...['hline_set', 'vline_set'].flatMap((name) => moving(name, [is.narrowCell, is.between(1, 45)])),
  ...['overlay', 'overwrite'].map((name) => call(name, [is.win, is.win], { when: hasNoWideCells })),
  call(
    'copywin',
    [
      is.windowIn(3),
      is.shownWin,
      ...Array(4).fill(is.between(0, 2)),
      is.between(1, 5),
      is.between(1, 12),
      is.flag,
    ],
    { when: hasNoWideCells },
  ),
  ...['scrollok', 'leaveok', 'clearok', 'idlok', 'syncok'].map((name) =>
    call(name, [is.win, is.flag]),
  ),
  call('idcok', [is.win, is.flag], quiet),
  call('immedok', [is.shownWin, is.flag], quiet),
  ...['wsyncup', 'wsyncdown', 'wcursyncup'].map((name) => call(name, [is.win], quiet)),
  ...['wnoutrefresh', 'redrawwin', 'untouchwin'].map((name) => call(name, [is.shownWin])),
  ...['touchline', 'wredrawln'].map((name) => call(name, [is.shownWin, is.row, is.row])),
  call('wtouchln', [is.win, is.row, is.row, is.flag]),
  call('mvderwin', [is.windowIn(2), is.between(0, 3), is.between(0, 3)]),
  ...['prefresh', 'pnoutrefresh'].map((name) =>
    call(name, [
      is.windowIn(3),
      is.row,
      is.col,
      is.between(0, 3),
      is.between(0, 9),
      is.row,
      is.col,
    ]),
  ),
  call('doupdate'),
  call('curs_set', [is.between(0, 3)]),
];

export const READING = [
  ...moving('in_wch', [], { c: 'out_cell($f($@cells), cells)' }),
  ...moving('in_wchstr', [], { c: 'out_cells($f($@cells), cells)' }),
  ...moving('in_wchnstr', [is.count], { c: 'out_cells($f($@cells, $0), cells)' }),
  ...moving('inchstr', [], { c: 'out_chtypes($f($@chars), chars)', when: rowIsAscii }),
  ...moving('inchnstr', [is.count], { c: 'out_chtypes($f($@chars, $0), chars)', when: rowIsAscii }),
  ...moving('inwstr', [], { c: '$f($@wide) == ERR ? OUT((char*)0) : out_wide(wide)' }),
  ...moving('innwstr', [is.between(5, 45)], {
    c: '$f($@wide, $0) == ERR ? OUT((char*)0) : out_wide(wide)',
  }),
  ...moving('instr', [], {
    c: '$f($@captured) == ERR ? OUT((char*)0) : OUT(captured)',
    when: rowIsAscii,
  }),
  ...moving('innstr', [is.between(1, 45)], {
    c: '$f($@captured, $0) == ERR ? OUT((char*)0) : OUT(captured)',
    when: rowIsAscii,
  }),
  ...forms('getbkgrnd', [], { c: 'out_cell($f($@cells), cells)' }),
  ...['getyx', 'getbegyx', 'getmaxyx', 'getparyx'].map((name) =>
    call(name, [is.win], { c: '$f($0, a, b); out_pair(a, b)' }),
  ),
  call('getsyx', [], { c: 'getsyx(a, b); out_pair(a, b)' }),
  call('getbkgd', [is.win]),
  call('is_wintouched', [is.win]),
  call('is_linetouched', [is.win, is.between(0, 3)], { c: 'out_bool($f($*))' }),
];

export const ALL_CALLS = [...SETUP, ...RENDITION, ...LABELS, ...DRAWING, ...READING];
