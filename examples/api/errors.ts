import * as c from 'ncursesw';

c.withScreen(() => {
  if (c.move(c.LINES, 0) === c.ERR) c.addstr(`${c.lastError()}\n`);
  const win = c.newwin(1, 1, 0, 0);
  c.delwin(win);
  try {
    c.werase(win);
  } catch (error) {
    if (error instanceof c.CursesError) c.addstr(error.code);
  }
  c.getch();
});
