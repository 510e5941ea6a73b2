import * as c from 'ncursesw';

c.withScreen(() => {
  c.mvaddchstr(0, 0, [c.chtype('o') | c.A_BOLD, c.chtype('k')]);
  c.mvadd_wchstr(0, 3, [c.setcchar('é', c.A_UNDERLINE, 0)]);
  const text = c.mvinnstr(0, 0, 4);
  const bold = (c.mvinch(0, 0) & c.A_BOLD) !== 0;
  c.mvaddstr(1, 0, `"${text}" starts ${bold ? 'bold' : 'plain'}`);
  c.getch();
});
