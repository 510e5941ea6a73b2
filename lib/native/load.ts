import type { Addon } from './addon.js';
import { CursesError } from './curses-error.js';

const { createRequire } = process.getBuiltinModule('node:module');
const require = createRequire(import.meta.url);

function load(): Addon {
  try {
    // This code runs from dist/, one folder below the package's root.
    const root = require.resolve('../package.json').slice(0, -'package.json'.length);
    return (require('node-gyp-build') as (root: string) => Addon)(root);
  } catch (cause) {
    throw new CursesError('ERR_CURSES_LOAD', 'ncursesw could not load its add-on.', { cause });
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
