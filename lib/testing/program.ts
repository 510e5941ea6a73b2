// Checks what `spawnTerminal` is to run, and finds it as a shell would.
import { CursesError } from '../native/curses-error.js';
import type { Bytes } from '../native/types.js';
import { checkBytes, toBytes } from '../core/bytes.js';
import { checkArray, checkObject, rangeError } from '../core/check.js';
import type { SpawnOptions } from './types.js';

const { accessSync, constants, statSync } = process.getBuiltinModule('node:fs');
const paths = process.getBuiltinModule('node:path');

const FN = 'spawnTerminal';
/** These describe the terminal or the runner of the tests, which a result must not depend on. */
const NOT_INHERITED =
  /^(?:LINES|COLUMNS|COLORTERM|TERM_PROGRAM.*|TERMCAP|TMUX.*|STY|NO_COLOR|FORCE_COLOR|ESCDELAY|NODE_TEST_CONTEXT)$/;
const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';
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

function environmentFor(term: string, own: SpawnOptions['env'] = {}): Map<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const all: Record<string, string | undefined> = {
    LANG: UTF8_LOCALE,
    ESCDELAY: String(ESCAPE_DELAY_MS),
    ...Object.fromEntries(inherited),
    TERM: term,
    ...checkObject(FN, 'options.env', own),
  };
  const env = new Map<string, string>();
  for (const [name, value] of Object.entries(all)) {
    if (!/^[^=\0]+$/.test(name))
      throw rangeError(FN, 'a name in options.env', 'free of = and NUL', name);
    if (value === undefined) continue;
    checkBytes(FN, `options.env.${name}`, value);
    env.set(name, value);
  }
  return env;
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
  { env: ownEnv, cwd = '.' }: SpawnOptions,
): Program {
  const argv = [
    checkBytes(FN, 'command', command),
    ...Array.from(checkArray(FN, 'args', args), (arg, index) =>
      checkBytes(FN, `args[${index}]`, arg),
    ),
  ];
  checkBytes(FN, 'options.cwd', cwd);
  const [folder, env] = [paths.resolve(cwd), environmentFor(term, ownEnv)];
  if (!canUse(folder, 'isDirectory', constants.X_OK))
    throw cannotStart(
      command,
      `options.cwd, ${JSON.stringify(cwd)}, is no folder that can be entered`,
    );
  return {
    command,
    cwd: toBytes(folder),
    path: toBytes(find(command, folder, env.get('PATH'))),
    argv: argv.map((word) => `${word}\0`).join(''),
    env: toBytes(Array.from(env, ([name, value]) => `${name}=${value}\0`).join('')),
    escapeDelay: Number(env.get('ESCDELAY') ?? 1000) || 0,
  };
}
