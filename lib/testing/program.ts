// Checks what `spawnTerminal` is to run, and finds it as a shell would.
import { CursesError } from '../native/curses-error.js';
import type { Bytes } from '../native/types.js';
import { checkBytes, toBytes } from '../core/bytes.js';
import { checkArray } from '../core/check.js';
import { environmentFor } from './environment.js';
import type { SpawnOptions } from './types.js';

const { accessSync, constants, statSync } = process.getBuiltinModule('node:fs');
const paths = process.getBuiltinModule('node:path');

const FN = 'spawnTerminal';
/** ncurses's own second would have to follow every Escape. */
const ESCAPE_DELAY_MS = 100;

export interface Program {
  command: string;
  cwd: Bytes;
  path: Bytes;
  argv: Bytes;
  env: Bytes;
  escapeDelay: number;
}

export const cannotStart = (command: string, reason: string): CursesError =>
  new CursesError(
    'ERR_CURSES_CREATE',
    `${FN}: cannot start ${JSON.stringify(command)}: ${reason}.`,
  );

function canUse(path: string, kind: 'isFile' | 'isDirectory', mode: number): boolean {
  try {
    accessSync(path, mode);
    return statSync(path)[kind]();
  } catch {
    return false;
  }
}

function find(command: string, folder: string, searchPath = '/usr/bin:/bin'): string {
  const isPath = command.includes('/');
  const places = (isPath ? [''] : searchPath.split(':')).map((each) =>
    paths.resolve(folder, each, command),
  );
  // A file that may not be run is left for the system to refuse, in its own words.
  const found =
    places.find((path) => canUse(path, 'isFile', constants.X_OK)) ??
    places.find((path) => canUse(path, 'isFile', constants.F_OK));
  if (found !== undefined) return found;
  const reason = isPath ? 'there is no such file' : 'the command was not found on PATH';
  throw cannotStart(
    command,
    command.includes(' ') ? `${reason}. Pass arguments as an array` : reason,
  );
}

export function checkProgram(
  command: string,
  args: readonly string[],
  term: string,
  { env: added = {}, cwd = '.' }: SpawnOptions,
): Program {
  const argv = [
    checkBytes(FN, 'command', command),
    ...Array.from(checkArray(FN, 'args', args), (arg, index) =>
      checkBytes(FN, `args[${index}]`, arg),
    ),
  ];
  checkBytes(FN, 'options.cwd', cwd);
  const folder = paths.resolve(cwd);
  const env = environmentFor(FN, term, added);
  if (!('ESCDELAY' in added)) env.ESCDELAY = String(ESCAPE_DELAY_MS);
  const assignments = Object.entries(env).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${value}\0`],
  );
  if (!canUse(folder, 'isDirectory', constants.X_OK))
    throw cannotStart(
      command,
      `options.cwd, ${JSON.stringify(cwd)}, is no folder that can be entered`,
    );
  return {
    command,
    cwd: toBytes(folder),
    path: toBytes(find(command, folder, env.PATH)),
    argv: argv.map((word) => `${word}\0`).join(''),
    env: toBytes(assignments.join('')),
    escapeDelay: Number(env.ESCDELAY ?? 1000) || 0,
  };
}
