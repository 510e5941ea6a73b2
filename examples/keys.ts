// Prints each event, to see what a key, click or reply arrives as. Press q to quit.
import * as c from 'ncursesw';

async function printEvents(): Promise<void> {
  c.raw();
  c.scrollok(c.stdscr, true);
  c.addstr(`TERM=${c.termname()}. Press keys, click, drag or paste. q quits.\n`);
  for await (const event of c.events({ mouse: 'drag', focus: true, paste: true })) {
    if (event.type === 'key' && event.text === 'q') break;
    const fields = Object.entries(event)
      .filter(([name, value]) => name !== 'type' && (value !== false || name === 'focused'))
      .map(([name, value]) => `${name}=${JSON.stringify(value)}`);
    c.addstr(`${event.type} ${fields.join(' ')}\n`);
  }
}

await c.withScreen(printEvents, { nonBlocking: true });
