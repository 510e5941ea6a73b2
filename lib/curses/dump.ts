import type * as Fs from 'node:fs';
import { native } from '../native/load.js';
import { checkFd, checkString } from '../core/check.js';
import { creationError, type WINDOW } from '../core/handle.js';
import { fail, OK } from '../core/status.js';
import { checkWindow, requireScreen, WindowState } from '../screen/state.js';
import { loadWindow } from './dump/load.js';
import { DamagedDump } from './dump/parse.js';

const fs = (): typeof Fs => process.getBuiltinModule('node:fs');

function reasonFor(error: unknown): string {
  if (error instanceof DamagedDump) return `the dump is damaged: ${error.message}`;
  return `the file cannot be used (${(error as NodeJS.ErrnoException).code ?? String(error)})`;
}

function attempt(fn: string, work: () => void): number {
  try {
    work();
    return OK;
  } catch (error) {
    return fail(fn, reasonFor(error));
  }
}

function writeDump(fn: string, { id }: WindowState, target: number | string): number {
  const dump = native.putwin(id);
  if (dump === null) return fail(fn, 'ncurses could not dump the window');
  return attempt(fn, () => {
    fs().writeFileSync(target, dump, 'latin1');
  });
}

/** Writes a window to a file descriptor, in ncurses's own format. */
export function putwin(win: WINDOW, fd: number): number {
  return writeDump('putwin', checkWindow('putwin', win), checkFd('putwin', 'fd', fd));
}

/**
 * Creates a window from the data that `putwin` wrote. The file position is left at the end of that
 * data.
 */
export function getwin(fd: number): WINDOW {
  const screen = requireScreen('getwin');
  checkFd('getwin', 'fd', fd);
  try {
    return loadWindow(screen, fd).handle;
  } catch (error) {
    throw creationError(
      'getwin',
      `${reasonFor(error)}. Pass a descriptor at the start of what putwin wrote`,
    );
  }
}

/** Writes the screen, as the latest refresh left it, to a file. */
export function scr_dump(path: string): number {
  return writeDump(
    'scr_dump',
    requireScreen('scr_dump').newscr,
    checkString('scr_dump', 'path', path),
  );
}

/** Copies the cells, where ncurses would replace the window and leave none if the file is bad. */
function replaceContents({ id: to }: WindowState, { id: from }: WindowState): void {
  const bottom = Math.min(native.getmaxy(from), native.getmaxy(to)) - 1;
  const right = Math.min(native.getmaxx(from), native.getmaxx(to)) - 1;
  native.werase(to);
  native.copywin(from, to, 0, 0, 0, 0, bottom, right, false);
  native.wmove(to, native.getcury(from), native.getcurx(from));
}

const restoring =
  (fn: string, roles: ('curscr' | 'newscr')[]) =>
  (path: string): number => {
    const screen = requireScreen(fn);
    checkString(fn, 'path', path);
    const { terminal } = screen.setup;
    if (
      roles.includes('curscr') &&
      terminal.sequence('rmcup') &&
      native.tigetflag(terminal.id, 'nrrmc') > 0
    ) {
      return fail(fn, 'this terminal does not keep its screen between programs');
    }
    return attempt(fn, () => {
      const fd = fs().openSync(path, 'r');
      try {
        const loaded = loadWindow(screen, fd);
        for (const role of roles) replaceContents(screen[role], loaded);
        loaded.release();
      } finally {
        fs().closeSync(fd);
      }
    });
  };

/** Loads a file that `scr_dump` wrote, so that the next `doupdate` shows it. */
export const scr_restore = restoring('scr_restore', ['newscr']);
/** Tells curses that the terminal already shows a screen that `scr_dump` wrote. */
export const scr_init = restoring('scr_init', ['curscr']);
/** Combines `scr_init` and `scr_restore`. */
export const scr_set = restoring('scr_set', ['curscr', 'newscr']);
