import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from './screen.ts';
import { GIVE_UP_MS } from './spawn.ts';
import { skipWithout } from './tools.ts';

export const lacksTmux = skipWithout('tmux');

/** A server of the test's own, which the first session starts and the test's end kills. */
export function privateTmux(t) {
  // Hooks run in order, so this one finds the socket before the folder is removed.
  t.after(() => spawnSync('tmux', [...flags, 'kill-server']));
  const folder = scratchFolder(t);
  const flags = ['-u', '-f', '/dev/null', '-S', join(folder, 'socket')];
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8' };
  const options = { encoding: 'utf8', cwd: folder, env, timeout: GIVE_UP_MS };
  const tmux = (...args) => execFileSync('tmux', [...flags, ...args], options);
  return { tmux, folder, command: ['tmux', ...flags] };
}
