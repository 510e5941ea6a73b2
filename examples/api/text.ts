import * as c from 'ncursesw';

c.withScreen((win) => {
  c.mvaddstr(0, 0, 'Row first, then column.');
  c.mvprintw(1, 0, '%-8s %5.1f%%', 'disk', 73.4);
  c.mvaddstr(2, 0, c.truncateText('日本語のテキスト', 6));
  c.move(3, 0);
  c.addAnsi(win, '\x1b[32mgreen, as chalk would send it\x1b[0m');
  c.getch();
});
