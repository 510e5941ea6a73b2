// The subjects of the API reference, in the order of use.
import type { ENTRY_POINTS } from '../exports.js';

export interface Subject {
  /** Names its page, docs/api/ID.md, and its example, examples/api/ID.ts. */
  id: string;
  title: string;
  /** Default: `ncursesw`. */
  entry?: keyof typeof ENTRY_POINTS;
  /**
   * Its contents, in the order shown: files and folders of lib/, and single exports. An export is
   * placed by its name if that is listed, otherwise by its file, and otherwise by its folder.
   */
  holds: string;
  /** The pages of ncurses's manual that it follows. */
  manual: string;
  /** The page of docs/ that explains it. */
  guide?: string;
}

export const SUBJECTS: Subject[] = [
  {
    id: 'screen',
    title: 'Opening the screen',
    holds: `withScreen node/with-screen.ts node/scopes.ts curses/initscr.ts node/modern-terminal.ts curses/resize.ts
      ripoffline stdscr LINES COLS SCREEN`,
    manual: 'curs_initscr curs_util curs_variables resizeterm',
    guide: 'node.md',
  },
  {
    id: 'text',
    title: 'Drawing text',
    holds: `move addstr addnstr printw addch curses/add.ts node/text/ node/ansi/ curs_set set_tabsize TABSIZE`,
    manual: 'curs_move curs_addstr curs_addwstr curs_printw curs_addch curs_add_wch',
    guide: 'text.md',
  },
  {
    id: 'refresh',
    title: 'Refreshing the terminal',
    holds: `refresh wnoutrefresh curses/refresh.ts clearok leaveok immedok idlok idcok is_cleared
      is_leaveok is_immedok is_idlok is_idcok getsyx setsyx curscr newscr`,
    manual: 'curs_refresh curs_touch curs_outopts',
  },
  {
    id: 'attributes',
    title: 'Attributes and backgrounds',
    holds: `setStyle Style curses/attr.ts withAttrs termattrs term_attrs curses/background.ts
      curses/constants/attributes.ts attr_t Rendition`,
    manual: 'curs_attr curs_bkgd curs_bkgrnd',
    guide: 'attributes.md',
  },
  {
    id: 'color',
    title: 'Colour',
    holds: `start_color use_default_colors init_pair COLOR_PAIR PAIR_NUMBER color_set node/color/
      curses/new-pair.ts curses/color.ts COLORS COLOR_PAIRS COLOR_BLACK COLOR_RED COLOR_GREEN
      COLOR_YELLOW COLOR_BLUE COLOR_MAGENTA COLOR_CYAN COLOR_WHITE ColorNumber PairNumber`,
    manual: 'curs_color default_colors new_pair',
    guide: 'attributes.md',
  },
  {
    id: 'events',
    title: 'Awaiting input',
    holds: 'events node/events/ node/line/',
    manual: '',
    guide: 'events.md',
  },
  {
    id: 'input',
    title: 'Blocking input and input modes',
    holds: `getch get_wch curses/getch.ts cbreak nocbreak raw noraw echo noecho keypad timeout
      nodelay notimeout curses/modes.ts is_keypad is_nodelay is_notimeout wgetdelay ESCDELAY`,
    manual: 'curs_getch curs_get_wch curs_getstr curs_get_wstr curs_scanw curs_inopts',
    guide: 'porting.md',
  },
  {
    id: 'keys',
    title: 'Key codes',
    holds: 'curses/constants/keys.ts curses/keys.ts KeyCode',
    manual: 'curs_getch curs_util define_key key_defined keybound keyok',
  },
  {
    id: 'mouse',
    title: 'The mouse, as in C',
    holds: 'curses/mouse.ts curses/constants/mouse.ts MEVENT mmask_t',
    manual: 'curs_mouse',
  },
  {
    id: 'windows',
    title: 'Windows',
    holds: `curses/window.ts curses/position.ts curses/overlay.ts curses/window-options.ts WINDOW`,
    manual: 'curs_window wresize curs_getyx curs_legacy curs_overlay curs_opaque',
  },
  {
    id: 'lines',
    title: 'Borders and lines',
    holds: 'box curses/border.ts curses/constants/acs.ts curses/constants/wacs.ts',
    manual: 'curs_border curs_border_set curs_addch curs_add_wch',
  },
  {
    id: 'editing',
    title: 'Erasing, scrolling and inserting',
    holds: 'curses/clear.ts scrollok setscrreg wgetscrreg is_scrollok curses/insert.ts',
    manual: `curs_clear curs_scroll curs_insch curs_ins_wch curs_insstr curs_ins_wstr curs_delch
      curs_deleteln`,
  },
  {
    id: 'pads',
    title: 'Pads',
    holds: 'newpad subpad curses/pad.ts is_pad',
    manual: 'curs_pad',
  },
  {
    id: 'cells',
    title: 'Cells, reading back and dumps',
    holds: `curses/cchar.ts curses/add-array.ts curses/read-back.ts curses/dump.ts cchar_t
      Character`,
    manual: `curs_getcchar curs_addchstr curs_add_wchstr curs_inch curs_in_wch curs_inchstr
      curs_in_wchstr curs_instr curs_inwstr curs_util curs_scr_dump`,
  },
  {
    id: 'soft-labels',
    title: 'Soft labels',
    holds: 'slk_init slk_set slk_refresh slk_noutrefresh curses/slk.ts',
    manual: 'curs_slk',
    guide: 'widgets.md',
  },
  {
    id: 'panels',
    title: 'Panels',
    entry: 'ncursesw/panel',
    holds: 'new_panel update_panels widgets/panel/',
    manual: 'panel',
    guide: 'widgets.md',
  },
  {
    id: 'menus',
    title: 'Menus',
    entry: 'ncursesw/menu',
    holds: `new_item new_menu post_menu menu_driver current_item item_name unpost_menu free_menu
      free_item widgets/menu/menus.ts widgets/menu/items.ts widgets/menu/ widgets/shared/`,
    manual: 'menu menu_driver',
    guide: 'widgets.md',
  },
  {
    id: 'forms',
    title: 'Forms',
    entry: 'ncursesw/form',
    holds: `new_field new_form post_form form_driver field_buffer unpost_form free_form free_field
      widgets/form/forms.ts widgets/form/fields.ts widgets/form/ widgets/shared/`,
    manual: 'form form_driver form_field_validation',
    guide: 'widgets.md',
  },
  {
    id: 'tty',
    title: 'The bell, the title and the tty',
    holds: 'beep flash napms node/terminal-settings.ts curses/kernel.ts curses/termattrs.ts',
    manual: 'curs_beep curs_kernel curs_termattrs',
  },
  {
    id: 'terminfo',
    title: 'Terminfo, without a screen',
    holds: `setupterm tigetstr tigetnum tigetflag tparm putp curses/terminfo.ts curses/vid.ts
      renditionString curses/termcap.ts cur_term TERMINAL`,
    manual: 'curs_terminfo curs_termcap curs_print',
    guide: 'attributes.md',
  },
  {
    id: 'errors',
    title: 'Results and errors',
    holds: 'core/status.ts native/curses-error.ts Flag',
    manual: 'ncurses',
    guide: 'errors.md',
  },
  {
    id: 'testing',
    title: 'Testing',
    entry: 'ncursesw/testing',
    holds: 'openTerminal spawnTerminal testing/',
    manual: '',
    guide: 'testing.md',
  },
];
