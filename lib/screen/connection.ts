// The terminal that a screen is opened on: its type and its descriptors.
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { InlineOptions, ScreenState } from './state.js';
import type { SizePolicy } from './terminal/terminal.js';

export interface Connection {
  /** Terminal types, best first. */
  types: string[];
  outputFd: number;
  inputFd: number;
  sizePolicy?: SizePolicy;
  inline?: InlineOptions | undefined;
  nonBlocking?: boolean;
  /** Whether other programs of a pipeline may run on the same terminal. */
  isInPipeline?: boolean;
  onOpen?: (screen: ScreenState) => void;
}

/** Entries to use for a terminal that the database lacks, best first. */
const FAMILIES: [RegExp, string[]][] = [
  [/^tmux\b/, ['tmux-256color', 'screen-256color', 'screen']],
  [/^screen\b/, ['screen-256color', 'screen']],
  [/^rxvt\b/, ['rxvt-unicode-256color', 'rxvt']],
  [
    /^(xterm|wezterm|foot|alacritty|ghostty|kitty|contour|rio|st|vte|gnome|konsole|mintty)\b/,
    ['xterm-256color', 'xterm'],
  ],
];

export function typesFromEnvironment(): string[] {
  const type = process.env.TERM ?? '';
  return [type, ...(FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? [])];
}

export const standardConnection = (): Connection => ({
  types: typesFromEnvironment(),
  outputFd: 1,
  inputFd: 0,
});

const isTerminal = (fd: number): boolean => native.isSameTerminal(fd, fd);

function openControllingTerminal(fn: string): number {
  try {
    return process.getBuiltinModule('node:fs').openSync('/dev/tty', 'r+');
  } catch (cause) {
    const reason =
      (cause as NodeJS.ErrnoException).code === 'ERR_ACCESS_DENIED'
        ? 'this process may not open its terminal. Run node with --allow-fs-read=/dev/tty --allow-fs-write=/dev/tty'
        : 'this process has no terminal to draw on or read keys from. Run it in a terminal';
    throw new CursesError('ERR_CURSES_TERMINAL', `${fn}: ${reason}.`, { cause });
  }
}

/** Calls `open` with the controlling terminal in place of each standard stream that is redirected. */
export function onControllingTerminal(
  fn: string,
  open: (connection: Connection) => ScreenState,
): ScreenState {
  if (isTerminal(0) && isTerminal(1)) return open(standardConnection());
  const tty = openControllingTerminal(fn);
  const close = (): void => process.getBuiltinModule('node:fs').closeSync(tty);
  const [inputFd, outputFd] = [isTerminal(0) ? 0 : tty, isTerminal(1) ? 1 : tty];
  try {
    const screen = open({ ...standardConnection(), inputFd, outputFd, isInPipeline: true });
    screen.cleanups.push(close);
    return screen;
  } catch (error) {
    close();
    throw error;
  }
}
