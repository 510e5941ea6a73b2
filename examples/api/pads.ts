import * as c from 'ncursesw';

c.withScreen(() => {
  const pad = c.newpad(100, 20);
  for (let y = 0; y < 100; y++) c.mvwprintw(pad, y, 0, 'row %d', y);
  let top = 0;
  do c.prefresh(pad, top, 0, 0, 0, 4, 19);
  while (c.getch() === c.KEY_DOWN && ++top <= 95);
});
