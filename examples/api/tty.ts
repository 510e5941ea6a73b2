import * as c from 'ncursesw';

c.withScreen(() => {
  c.printw('%s: %s\n', c.termname(), c.longname());
  c.printw('Erase is %s', c.unctrl(c.erasechar()));
  c.beep();
  c.getch();
});
