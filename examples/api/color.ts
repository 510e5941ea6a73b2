import * as c from 'ncursesw';

c.withScreen(() => {
  c.init_pair(1, c.COLOR_WHITE, c.COLOR_BLUE);
  c.attrset(c.COLOR_PAIR(1));
  c.addstr('white on blue\n');
  c.color_set(c.alloc_pair(c.rgbColor(255, 135, 0), -1));
  c.addstr('orange on the usual background');
  c.getch();
});
