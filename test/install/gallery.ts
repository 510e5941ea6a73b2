import assert from 'node:assert/strict';
import { start } from '../support/pty.ts';

/** The gallery draws, takes keys through the event loop, follows a resize and gives the shell back. */
export async function driveGallery(t, command: string[], options?) {
  for (const [keys, status] of [
    ['q', 0],
    ['\x03', 'SIGINT'],
  ]) {
    const pty = start(t, command, options);
    await pty.shows(/A_BOLD +yes.*héllo 世界.*8 Quit/s);
    pty.send('\x1bOR');
    await pty.shows('3 Ink');
    pty.resize(30, 90);
    await pty.until(() => pty.line(29).includes('8 Quit'));
    pty.send(keys);
    assert.deepEqual(
      [await pty.ended(), pty.emulator.buffer.active.type],
      [{ status, modesRestored: true }, 'normal'],
    );
  }
}
