import * as c from 'ncursesw';

c.withScreen(() => {
  c.mousemask(c.BUTTON1_CLICKED | c.BUTTON1_DOUBLE_CLICKED);
  c.addstr('Click once or twice. A key quits.');
  while (c.getch() === c.KEY_MOUSE) {
    const event = c.getmouse();
    if (event) c.mvaddch(event.y, event.x, event.bstate & c.BUTTON1_CLICKED ? '1' : '2');
  }
});
