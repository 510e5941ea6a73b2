// Turns a failure to load the add-on into its cause and the remedy. Plain JavaScript, because the
// install script reads it too. The patterns are the wordings of glibc, musl, macOS and FreeBSD.
import { remedy } from './remedy.js';

export const BUNDLED =
  'ncursesw cannot find its own folder, which holds its add-on. If it is bundled, leave it out ' +
  '(esbuild: --external:ncursesw) and install it beside the bundle. In a single executable of ' +
  "Node, install it beside the executable, and load it with createRequire(process.execPath)('ncursesw').";

// node-gyp-build looks for that file to tell musl from glibc.
const NOT_PERMITTED =
  "ncursesw is a native add-on, which Node's permissions have stopped. Run node with " +
  '--allow-addons --allow-fs-read=/etc/alpine-release, and let it read node_modules.';
const DENIED = /Access to this API has been restricted|loading addons is disabled/;

const LIBRARY = /\blib(?:ncurses|panel|menu|form|tinfo)w?\.[.\w]*\w/;
const ABSENT = /No such file|Library not loaded|Shared object ".*" not found/;
const SYMBOL =
  /undefined symbol: (\w+)|(\w+): symbol not found|Symbol not found: _(\w+)|Undefined symbol "(\w+)/;
/** Symbols of Node, and of the runtimes of C and C++. */
const NOT_OF_NCURSES = /^(?:napi_|node_|_(?!nc_))|64$/;
const ADDED_IN_6_1 = /extended_(?:color|pair|slk)|^(?:alloc|find|free)_pair|^reset_color|^unfocus_/;

/**
 * The message, if the system's ncurses is at fault.
 * @type {(failure: string) => string | undefined}
 */
function blameLibrary(failure) {
  const library = LIBRARY.exec(failure)?.[0];
  const symbol = SYMBOL.exec(failure)?.slice(1).join('');
  if (symbol === undefined) {
    // An add-on that wants other symbol versions was compiled on another system.
    if (library === undefined || /version .* not found.*\.node/.test(failure)) return undefined;
    if (ABSENT.test(failure))
      return `ncursesw needs the system's ${library}, which is missing. Install it:\n${remedy('library')}`;
  } else if (library === undefined || /\.node\b/.test(failure)) {
    if (NOT_OF_NCURSES.test(symbol)) return undefined;
    const cause = ADDED_IN_6_1.test(symbol)
      ? "6.1 or later, and this system's is older"
      : "6.1 or later with its usual extensions, and this system's is older or was built without them";
    return `ncursesw needs ncurses ${cause}: it lacks ${symbol}. Upgrade it:\n${remedy('upgrade')}`;
  }
  return (
    `ncursesw found a ${library} that cannot be loaded (${failure}). ` +
    `Take any stray copy off the library path, or install the system's afresh:\n${remedy('library')}`
  );
}

/** @type {(failure: string) => { message: string, compilingHelps: boolean }} */
export function diagnose(failure) {
  if (DENIED.test(failure)) return { message: NOT_PERMITTED, compilingHelps: false };
  const message =
    process.platform === 'win32'
      ? 'ncursesw does not run on Windows. Run it under WSL.'
      : blameLibrary(failure);
  if (message !== undefined) return { message, compilingHelps: false };
  const cause = failure.includes('No native build')
    ? `has no binary for this platform (${/platform=\S+ arch=\S+/.exec(failure)?.[0] ?? process.platform})`
    : `cannot load its binary on this system (${failure})`;
  return {
    message:
      `ncursesw ${cause}. To compile it, run "npm rebuild ncursesw". From npm 12, run ` +
      `"npm install-scripts approve ncursesw" before that. Compiling needs these:\n${remedy('build')}`,
    compilingHelps: true,
  };
}
