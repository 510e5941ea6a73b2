import * as c from 'ncursesw';

await c.withScreen(async () => {
  c.addstr('Click, paste or resize. q quits.');
  for await (const event of c.events({ mouse: 'buttons', paste: true })) {
    if (event.type === 'key' && event.name === 'q') break;
    if (event.type === 'mouse') c.mvaddch(event.y, event.x, '*');
    if (event.type === 'paste') c.addstr(event.text);
    if (event.type === 'resize') c.mvprintw(1, 0, '%d by %d ', event.rows, event.cols);
  }
});
