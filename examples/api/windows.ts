import * as c from 'ncursesw';

c.withScreen(() => {
  const frame = c.newwin(5, 30, 1, 2);
  const [rows, cols] = c.getmaxyx(frame);
  const inside = c.derwin(frame, rows - 2, cols - 2, 1, 1);
  c.box(frame, 0, 0);
  c.waddstr(inside, 'Text wraps in the subwindow and not over the border.');
  c.wgetch(frame);
  c.delwin(inside);
  c.delwin(frame);
});
