import type { Addon } from './addon.js';
import { bindAll, type Entry, mover } from './bind.js';
import { CursesError } from './curses-error.js';

import { BUNDLED, diagnose } from './diagnose.js';

// Importing node:fs or node:module as ES modules would load all that they offer.
const { createRequire } = process.getBuiltinModule('node:module');
const { existsSync } = process.getBuiltinModule('node:fs');
const { fileURLToPath } = process.getBuiltinModule('node:url');

function load(): Entry {
  // This code runs from dist/, one folder below the package's root.
  const root = fileURLToPath(new URL('..', import.meta.url));

  try {
    return (createRequire(import.meta.url)('node-gyp-build') as (root: string) => Entry)(root);
  } catch (cause) {
    throw new CursesError(
      'ERR_CURSES_LOAD',
      existsSync(`${root}src-native`) ? diagnose(String(cause)).message : BUNDLED,
      { cause },
    );
  }
}

const entry = load();
const slots = new Int32Array(entry.slots);

entry.inUseError = (): Error =>
  new CursesError(
    'ERR_CURSES_IN_USE',
    'ncurses is in use by another thread. Call it from that thread, or have that thread ' +
      'release its screen and terminals first (delscreen, del_curterm).',
  );

export const native = bindAll(slots, entry) as Addon;

/** Has the call being made start with `wmove` on its window, and give ERR or null if that fails. */
export const moveFirst = mover(slots);
