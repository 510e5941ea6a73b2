import * as c from 'ncursesw';

c.withScreen((win) => {
  c.attron(c.A_BOLD | c.A_UNDERLINE);
  c.addstr('bold and underlined\n');
  c.attroff(c.A_UNDERLINE);
  c.addstr('bold\n');
  c.withAttrs(win, c.A_ITALIC, 0, () => c.addstr('italic, for one call'));
  c.mvchgat(0, 0, 4, c.A_REVERSE, 0);
  c.getch();
});
