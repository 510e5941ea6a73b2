import assert from 'node:assert/strict';
import { exitCode, lineOf, spawnChecked } from '../support/spawn.ts';

/** The gallery draws, takes keys through the event loop, follows a resize and gives the shell back. */
export async function driveGallery(t, command: string[], options?) {
  for (const [key, code] of [
    ['q', 0],
    ['ctrl+c', 130],
  ]) {
    const terminal = await spawnChecked(t, command, options);
    await terminal.waitFor(/A_BOLD +yes.*héllo 世界.*8 Quit/s);
    await terminal.press('f3');
    await terminal.waitFor('3 Ink');
    terminal.resize(30, 90);
    await terminal.waitFor(() => lineOf(terminal, 29).includes('8 Quit'));
    await terminal.press(key);
    assert.deepEqual(await terminal.exited, exitCode(code));
    assert.doesNotMatch(terminal.text(), /A_BOLD/);
  }
}
