import * as c from 'ncursesw';

c.withScreen(() => {
  const left = c.newwin(1, 10, 0, 0);
  const right = c.newwin(1, 10, 0, 10);
  c.waddstr(left, 'one');
  c.waddstr(right, 'update');
  c.wnoutrefresh(left);
  c.wnoutrefresh(right);
  c.doupdate();
  c.wgetch(right);
});
