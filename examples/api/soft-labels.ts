import * as c from 'ncursesw';

c.slk_init(1); // before the screen opens
c.withScreen(() => {
  c.slk_set(1, 'Help', 1);
  c.slk_set(8, 'Quit', 1);
  c.slk_refresh();
  c.getch();
});
