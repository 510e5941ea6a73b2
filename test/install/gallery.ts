import assert from 'node:assert/strict';
import { start } from '../support/pty.ts';

/** What the gallery shows first, its last label, and a key with the text that it brings. */
const TODAY = { first: /héllo 世界.*6 Quit/s, quit: '6 Quit', key: '\x1bOQ', next: /A_BOLD +yes/ };

/** The gallery draws, takes keys through the event loop, follows a resize and gives the shell back. */
export async function driveGallery(t, command: string[], options?, gallery = TODAY) {
  for (const [keys, status] of [
    ['q', 0],
    ['\x03', 'SIGINT'],
  ]) {
    const pty = start(t, command, options);
    await pty.shows(gallery.first);
    pty.send(gallery.key);
    await pty.shows(gallery.next);
    pty.resize(30, 90);
    await pty.until(() => pty.line(29).includes(gallery.quit));
    pty.send(keys);
    assert.deepEqual(
      [await pty.ended(), pty.emulator.buffer.active.type],
      [{ status, modesRestored: true }, 'normal'],
    );
  }
}
