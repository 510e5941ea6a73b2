import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from './screen.ts';
import { GIVE_UP_MS } from './spawn.ts';
import { skipWithout } from './tools.ts';

export const lacksTmux = skipWithout('tmux');

/** As a number, such as 3.3. It is 0 if tmux is not installed. */
export const tmuxVersion = lacksTmux
  ? 0
  : parseFloat(
      `${execFileSync('tmux', ['-V'], { env: { PATH: process.env.PATH } })}`.replace(/^\D*/, ''),
    );

/** A server of the test's own, which the first session starts and the test's end kills. */
export function privateTmux(t) {
  // Hooks run in order, so this one finds the socket before the folder is removed.
  t.after(() => spawnSync('tmux', [...flags, 'kill-server'], options));
  const folder = scratchFolder(t);
  const flags = ['-u', '-f', '/dev/null', '-S', join(folder, 'socket')];
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8' };
  const options = { encoding: 'utf8', cwd: folder, env, timeout: GIVE_UP_MS };
  const tmux = (...args) => execFileSync('tmux', [...flags, ...args], options);
  // It was built for the system's ncurses, and the suite may be running on another.
  return { tmux, folder, command: ['env', '-u', 'LD_LIBRARY_PATH', 'tmux', ...flags] };
}
