import * as c from 'ncursesw';

const size = await c.withScreen(async () => {
  c.addstr('This is the screen. Press a key.');
  await c.nextEvent();
  return `${c.LINES} rows of ${c.COLS} columns`;
});
console.log(`Back in the shell, from ${size}.`);
