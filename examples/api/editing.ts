import * as c from 'ncursesw';

c.withScreen((win) => {
  c.scrollok(win, true);
  c.setscrreg(1, 3);
  c.addstr('This row stays.');
  for (let line = 1; line <= 5; line++) c.printw('\nline %d of 5', line);
  c.mvinsstr(3, 0, '> ');
  c.move(1, 6);
  c.clrtoeol();
  c.getch();
});
