// A git log browser: the commits on the left, the selected one's diff on the right.
// Usage: gitlog [ARGUMENTS OF git log]
import { isatty } from 'node:tty';
import * as c from 'ncursesw';
import { Browser } from './gitlog/browser.js';
import { type Commit, readLog, reasonOf } from './gitlog/git.js';

async function browse(commits: Commit[]): Promise<void> {
  c.curs_set(0);
  const browser = new Browser(commits);
  browser.draw();
  for await (const event of c.events({ mouse: 'buttons', paste: true })) {
    if (event.type === 'key' && event.name === 'q') break;
    await browser.handle(event);
    browser.draw();
  }
}

try {
  if (!isatty(0) || !isatty(1)) throw new Error('run it in a terminal');
  const commits = await readLog(process.argv.slice(2));
  if (commits.length === 0) throw new Error('no commits match');
  await c.withScreen(() => browse(commits), { nonBlocking: true });
} catch (error) {
  console.error(`gitlog: ${reasonOf(error)}`);
  process.exitCode = 1;
}
