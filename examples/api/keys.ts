import * as c from 'ncursesw';

c.withScreen(() => {
  c.addstr('Try the up arrow and F1. q quits.\n');
  for (let key = c.getch(); key !== c.chtype('q'); key = c.getch()) {
    if (key === c.KEY_UP) c.addstr('up\n');
    else if (key === c.KEY_F(1)) c.addstr('help\n');
    else c.printw('%s\n', c.keyname(key) ?? 'no name');
  }
});
