import * as c from 'ncursesw';
import * as p from 'ncursesw/panel';

c.withScreen(() => {
  const card = (title: string, y: number, x: number): p.PANEL => {
    const win = c.newwin(4, 16, y, x);
    c.box(win, 0, 0);
    c.mvwaddstr(win, 1, 2, title);
    return p.new_panel(win);
  };
  const first = card('raised', 0, 0);
  card('covered', 2, 6);
  p.top_panel(first);
  p.update_panels();
  c.doupdate();
  c.getch();
});
