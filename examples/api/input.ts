import * as c from 'ncursesw';

const win = c.initscr();
c.cbreak();
c.noecho();
c.keypad(win, true);
c.timeout(1000);
c.addstr('Type, or wait for dots. q quits. ');
for (let key = c.get_wch(); key !== 'q'; key = c.get_wch()) {
  if (key === c.ERR) c.addch('.');
  else c.addstr(typeof key === 'string' ? key : `<${c.keyname(key)}>`);
}
c.endwin();
