import type { Addon } from './addon.js';
import { CursesError } from './curses-error.js';

import { BUNDLED, diagnose } from './diagnose.js';

// Importing node:fs or node:module as ES modules would load all that they offer.
const { createRequire } = process.getBuiltinModule('node:module');
const { existsSync } = process.getBuiltinModule('node:fs');
const { fileURLToPath } = process.getBuiltinModule('node:url');

function load(): Addon {
  // This code runs from dist/, one folder below the package's root.
  const root = fileURLToPath(new URL('..', import.meta.url));

  try {
    return (createRequire(import.meta.url)('node-gyp-build') as (root: string) => Addon)(root);
  } catch (cause) {
    throw new CursesError(
      'ERR_CURSES_LOAD',
      existsSync(`${root}src-native`) ? diagnose(String(cause)) : BUNDLED,
      { cause },
    );
  }
}

export const native: Addon = load();

native.setInUseError(
  () =>
    new CursesError(
      'ERR_CURSES_IN_USE',
      'ncurses is in use by another thread. Call it from that thread, or have that thread ' +
        'release its screen and terminals first (delscreen, del_curterm).',
    ),
);
