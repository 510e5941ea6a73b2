// A typical call of each function of the main entry point.
import { addition, call, calls, forms, moving } from './spelling.js';

const advances = true;

const DRAWING = [
  ...moving('addch(97 + (i & 15))', { advances }),
  call("mvaddch(5, 10, 'a')", { py: "stdscr.addch(5, 10, 'a')" }),
  call("mvaddch(5, 10, 'é')", { c: 'mvadd_wch(5, 10, CELL)', py: "stdscr.addch(5, 10, 'é')" }),
  call('mvaddch(5, 10, ACS_HLINE)', { py: 'stdscr.addch(5, 10, curses.ACS_HLINE)' }),
  ...moving('add_wch(CELL)', { advances, py: 'addch(CELL)' }),
  ...['ASCII', 'UNICODE'].flatMap((text) => [
    ...moving(`addstr(${text})`, { advances }),
    ...moving(`addnstr(${text}, 12)`, { advances }),
  ]),
  call('mvaddstr(5, 10, "ok")', { py: 'stdscr.addstr(5, 10, "ok")' }),
  call('mvaddstr(5, 10, LINE)', { py: 'stdscr.addstr(5, 10, LINE)' }),
  ...moving('addwstr(WIDE)', { advances, py: 'addstr(WIDE)' }),
  ...moving('addnwstr(WIDE, 12)', { advances, py: 'addnstr(WIDE, 12)' }),
  ...moving('printw("%5d %s", i, ASCII)', { advances, py: 'addstr("%5d %s" % (i, ASCII))' }),
  call('mvprintw(5, 10, "%6.2f", i * 0.37)', { py: 'stdscr.addstr(5, 10, "%6.2f" % (i * 0.37))' }),
  call('mvprintw(5, 10, "%d %s", i, UNICODE)', {
    py: 'stdscr.addstr(5, 10, "%d %s" % (i, UNICODE))',
  }),
  ...['addchstr(CHARS)', 'addchnstr(CHARS, 24)', 'add_wchstr(CELLS)', 'add_wchnstr(CELLS, 24)']
    .concat('insch(97)', 'ins_wch(CELL)', 'insstr(ASCII)', 'insnstr(ASCII, 12)', 'delch()')
    .concat('ins_wstr(WIDE)', 'ins_nwstr(WIDE, 12)')
    .concat('hline(45, 24)', 'vline(124, 12)', 'hline_set(CELL, 24)', 'vline_set(CELL, 12)')
    .flatMap((spelling) => moving(spelling)),
  ...forms('echochar(97)', { advances }),
  ...forms('echo_wchar(CELL)', { advances }),
  call('pechochar(pad, 97)', { advances: 'pad', py: 'pad.echochar(97)' }),
  call('pecho_wchar(pad, CELL)', { advances: 'pad' }),
  ...['move(5, i & 63)', 'erase()', 'clear()', 'clrtoeol()', 'clrtobot()', 'insertln()']
    .concat('deleteln()', 'insdelln(1)', 'border(0, 0, 0, 0, 0, 0, 0, 0)')
    .concat('border_set(NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)')
    .flatMap((spelling) => forms(spelling)),
  ...forms('scrl(1)', { py: 'scroll(1)' }),
  ...calls(`scroll(win); box(win, 0, 0); box_set(win, NULL, NULL); overlay(pane, win);
    overwrite(pane, win); copywin(pane, win, 0, 0, 1, 1, 8, 30, FALSE);`),
];

const READING_BACK = [
  ...['inch()', 'in_wch(@cells)', 'inchstr(@chars)', 'inchnstr(@chars, 24)', 'in_wchstr(@cells)']
    .concat('in_wchnstr(@cells, 24)', 'instr(@text)', 'inwstr(@wide)', 'innwstr(@wide, 24)')
    .flatMap((spelling) => moving(spelling)),
  ...moving('innstr(@text, 24)', { py: 'instr(24)' }),
  ...calls(`getyx(win, @a, @b); getbegyx(win, @a, @b); getmaxyx(win, @a, @b);
    getparyx(child, @a, @b); getcury(win); getcurx(win); getbegy(win); getbegx(win); getmaxy(win);
    getmaxx(win); getpary(child); getparx(child); getattrs(win); getbkgd(win);
    getcchar(CELL, @wide, @chars, @shorts, NULL); wgetscrreg(win, @&a, @&b); wgetparent(child);
    wgetdelay(win); is_cleared(win); is_idcok(win); is_idlok(win); is_immedok(win); is_keypad(win);
    is_leaveok(win); is_nodelay(win); is_notimeout(win); is_pad(win); is_scrollok(win);
    is_subwin(win); is_syncok(win); is_linetouched(win, 5); is_wintouched(win);`),
  call('getsyx()', { c: '({ getsyx(a, b); a; })' }),
];

const RENDITION = [
  ...['attron(A_BOLD)', 'attroff(A_BOLD)', 'attrset(A_BOLD)', 'attr_on(A_BOLD, NULL)']
    .concat('attr_off(A_BOLD, NULL)', 'attr_set(A_BOLD, 1, NULL)', 'color_set(1, NULL)')
    .concat('attr_get(@chars, @shorts, NULL)', 'standout()', 'standend()', 'bkgd(32)')
    .concat('bkgdset(32)', 'bkgrnd(CELL)', 'bkgrndset(CELL)', 'getbkgrnd(@cells)')
    .flatMap((spelling) => forms(spelling)),
  ...moving('chgat(24, A_BOLD, 1, NULL)', { py: 'chgat(24, A_BOLD | 256)' }),
  call('COLOR_PAIR(i & 7)', { py: 'color_pair(i & 7)' }),
  call('PAIR_NUMBER(i)', { py: 'pair_number(i)' }),
  ...calls(`setcchar(@cells, LETTER, A_BOLD, 1, NULL); has_colors(); can_change_color();
    init_pair(2, 2 + (i & 3), 0); init_extended_pair(3, 2 + (i & 3), 1); init_color(20, 0, 500, 0);
    init_extended_color(20, 0, 500, 0); pair_content(1, @shorts, @shorts);
    extended_pair_content(1, @&a, @&b); color_content(1, @shorts, @shorts, @shorts);
    extended_color_content(1, @&a, @&a, @&b); alloc_pair(16 + (i & 15), 0); find_pair(1, 0);
    free_pair(alloc_pair(100, 101));
    start_color();`),
];

const WINDOWS = [
  ...['newwin(10, 40, 1, 1)', 'newpad(10, 40)', 'subwin(win, 5, 20, 1, 1)', 'dupwin(pane)']
    .concat('derwin(win, 5, 20, 1, 1)', 'subpad(pad, 5, 20, 1, 1)')
    .map((maker) => call(`delwin(${maker})`, { py: call(maker).py })),
  ...['refresh()', 'setscrreg(0, 39)', 'timeout(0)'].flatMap((spelling) => forms(spelling)),
  call('wnoutrefresh(win)', { py: 'win.noutrefresh()' }),
  call('prefresh(pad, 0, 0, 1, 1, 10, 40)', { py: 'pad.refresh(0, 0, 1, 1, 10, 40)' }),
  call('pnoutrefresh(pad, 0, 0, 1, 1, 10, 40)', { py: 'pad.noutrefresh(0, 0, 1, 1, 10, 40)' }),
  call('wresize(pane, 10, 40 + (i & 1))', { py: 'pane.resize(10, 40 + (i & 1))' }),
  call('setsyx(5, 10)', { c: '({ setsyx(5, 10); 0; })' }),
  ...calls(`doupdate(); mvwin(pane, 1, i & 7); mvderwin(child, 1, i & 7); touchwin(win);
    untouchwin(win); touchline(win, 5, 1); wtouchln(win, 5, 1, TRUE); redrawwin(win);
    wredrawln(win, 5, 1); wsyncup(child); wsyncdown(child); wcursyncup(child); syncok(child, FALSE);
    clearok(win, FALSE); idcok(win, TRUE); idlok(win, FALSE); immedok(win, FALSE);
    leaveok(win, FALSE); scrollok(win, TRUE); is_term_resized(50, 200); resize_term(50, 200);
    isendwin();`),
];

const after = 'ungetch(10)';
const INPUT = [
  ...forms('getch()'),
  ...moving('getch()', { after }),
  ...moving('get_wch(@codes)', { after: 'unget_wch(233)' }),
  ...['getstr(@text)', 'get_wstr(@codes)', 'getn_wstr(@codes, 24)'].flatMap((spelling) =>
    moving(spelling, { after }),
  ),
  ...moving('getnstr(@text, 24)', { after, py: 'getstr(24)' }),
  ...moving('scanw("%d", @&a)', { after: `${after}, ungetch(55)` }),
  call('(ungetmouse(CLICK), getch(), getmouse(@&event))', { py: null }),
  call('mouse_trafo(5, 10, FALSE)', { c: '(a = 5, b = 10, mouse_trafo(&a, &b, FALSE))' }),
  call('wmouse_trafo(win, 5, 10, TRUE)', { c: '(a = 5, b = 10, wmouse_trafo(win, &a, &b, TRUE))' }),
  call('wenclose(win, 5, 10)', { py: 'win.enclose(5, 10)' }),
  call('mousemask(BUTTON1_CLICKED, NULL)', { py: 'mousemask(BUTTON1_CLICKED)' }),
  call('intrflush(win, FALSE)', { py: 'intrflush(FALSE)' }),
  call('meta(win, TRUE)', { py: 'meta(TRUE)' }),
  call('keyname(KEY_LEFT)'),
  ...calls(`(halfdelay(1), nocbreak()); cbreak(); raw(); noraw(); echo(); noecho(); nl(); nonl();
    qiflush(); noqiflush(); flushinp(); typeahead(0); keypad(win, TRUE); nodelay(win, TRUE);
    notimeout(win, FALSE); set_escdelay(25); get_escdelay(); set_tabsize(8); has_mouse();
    mouseinterval(0); BUTTON_PRESS(i, 1); BUTTON_RELEASE(i, 1); BUTTON_CLICK(i, 1);
    BUTTON_DOUBLE_CLICK(i, 1); BUTTON_TRIPLE_CLICK(i, 1); BUTTON_RESERVED_EVENT(i, 1);
    KEY_F(i & 7); key_name(233); unctrl(i & 63); wunctrl(CELL); has_key(KEY_LEFT);
    define_key("\\x1b[99~", 600); key_defined("\\x1bOD"); erasechar();
    (keyok(KEY_HOME, FALSE), keyok(KEY_HOME, TRUE));
    killchar(); erasewchar(@wide); killwchar(@wide);`),
  call('keybound(KEY_LEFT, 0)', { c: 'free(keybound(KEY_LEFT, 0))' }),
];

const TERMINAL = calls(`baudrate(); beep(); curs_set(i & 1); curses_version(); has_ic(); has_il();
  longname(); termname(); termattrs(); term_attrs(); def_prog_mode(); reset_prog_mode(); savetty();
  resetty(); mvcur(0, 0, 5, 10); tigetflag("am"); tigetnum("colors"); tigetstr("cup");
  tgetflag("am"); tgetnum("Co"); tgetstr("cm", @NULL); tparm(CUP, 5, 10); tiparm(CUP, 5, 10);
  tgoto(CUP, 10, 5); putp(SGR0); tputs(SGR0, 1, discard); vidattr(A_BOLD);
  vid_attr(A_BOLD, 1, NULL); vidputs(A_BOLD, discard); vid_puts(A_BOLD, 1, NULL, discard);
  use_extended_names(TRUE); slk_set(1, "Help", 0); slk_wset(1, LETTER, 0); slk_label(1);
  slk_attr(); slk_attron(A_BOLD); slk_attroff(A_BOLD); slk_attrset(A_BOLD);
  slk_attr_on(A_BOLD, NULL); slk_attr_off(A_BOLD, NULL); slk_attr_set(A_BOLD, 1, NULL);
  slk_color(1); extended_slk_color(1); slk_clear(); slk_restore(); slk_touch(); slk_noutrefresh();
  slk_refresh();`);

const ADDITIONS = [
  addition('addAnsi(win, ASCII)', 'win'),
  addition('addAnsi(win, COLORED)', 'win'),
  addition('addAnsi(win, COLORED, { from: 4, columns: 12 })', 'win'),
  ...['textWidth(ASCII)', 'textWidth(UNICODE)', 'truncateText(ASCII, 12)']
    .concat('truncateText(UNICODE, 12)', 'rgbColor(i & 255, (i >> 2) & 255, 128)')
    .concat('withAttrs(win, A_BOLD, 1, () => i)', 'renditionString(A_BOLD, 1)', "chtype('a')")
    .concat('lastError()')
    .map((js) => addition(js)),
];

export const CURSES_CALLS = [
  DRAWING,
  READING_BACK,
  RENDITION,
  WINDOWS,
  INPUT,
  TERMINAL,
  ADDITIONS,
].flat();

/** The functions that are not timed, by the reason. */
export const UNTIMED = {
  'start, end or change a screen or a terminal': `initscr newterm endwin delscreen set_term
    withScreen setupterm restartterm tgetent set_curterm del_curterm def_shell_mode
    reset_shell_mode resizeterm suspend screenSignal`,
  'act on the next screen to start':
    'filter nofilter use_env use_tioctl useModernTerminal ripoffline slk_init',
  'upset the pairs that other calls use, in C too':
    'reset_color_pairs use_default_colors assume_default_colors',
  wait: 'napms delay_output flash events nextEvent editLine',
  'take the time of a file or a printer':
    'getwin putwin scr_dump scr_init scr_restore scr_set mcprint',
};
