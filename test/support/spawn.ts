// The kit's spawnTerminal, as this suite uses it.
import type * as Curses from 'ncursesw';
import { spawnTerminal } from 'ncursesw/testing';
import { ROOT } from './compile.ts';

/** The suite also runs on slow and busy machines. */
export const GIVE_UP_MS = Number(process.env.GIVE_UP_MS ?? 60_000);

/** Starts a command, which ends with the test. */
export async function spawn(t, [command, ...args]: string[], { env = {}, ...options } = {}) {
  const locale = { LC_ALL: undefined, LC_CTYPE: undefined, LANG: 'C.UTF-8' };
  const terminal = await spawnTerminal(command, args, {
    cwd: ROOT,
    env: { ...locale, ...env },
    ...options,
  });
  t.after(() => terminal.close());
  const waitFor = terminal.waitFor.bind(terminal);
  terminal.waitFor = (what, waiting?) => waitFor(what, { timeout: GIVE_UP_MS, ...waiting });
  return terminal;
}

/** Runs a command, and exits with 99 if that leaves the tty's modes changed. */
const CHECKING_MODES =
  'was=$(stty -g); "$@"; code=$?; [ "$(stty -g)" = "$was" ] || code=99; exit $code';

export const spawnChecked = (t, command: string[], options?) =>
  spawn(t, ['sh', '-c', CHECKING_MODES, 'sh', ...command], options);

export const spawnExample = (t, name: string, args: string[] = [], options?) =>
  spawnChecked(t, [process.execPath, '--import', 'tsx', `examples/${name}.ts`, ...args], options);

export const lineOf = (terminal, y: number) => terminal.text().split('\n')[y];
export const exitCode = (code: number) => ({ code, signal: null });

export type App = (c: typeof Curses, argument) => unknown;

/** The command that runs a module's source. test/install/runtimes.ts sets it for Bun and Deno. */
const RUNTIME = process.env.RUNTIME?.split(' ') ?? [
  process.execPath,
  '--expose-gc',
  '--input-type=module',
  '--eval',
];

/** A command that runs a function as a program of its own. The function sees only its arguments. */
export function commandFor(app: App, argument?) {
  const source = `import * as c from 'ncursesw';
    const __name = (value) => value;
    await (${app})(c, ${JSON.stringify(argument)});`;
  return [...RUNTIME, source];
}

export const spawnApp = (t, app: App, options?) => spawn(t, commandFor(app), options);
