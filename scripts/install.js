// Runs when the package is installed, and compiles the add-on only if that can help.
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const load = /** @type {(root: string) => unknown} */ (require('node-gyp-build'));

/** @type {() => boolean} */
function needsCompiling() {
  if (process.env.npm_config_build_from_source === 'true') return true;
  try {
    load(join(import.meta.dirname, '..'));
    return false;
  } catch (error) {
    // A build would fail on the headers and hide the cause. The import names it, with the remedy.
    return !/lib(ncurses|panel|menu|form)w\.so/.test(String(error));
  }
}

if (needsCompiling()) {
  // Exits with the remedy if a tool is missing, which node-gyp would bury in a stack trace.
  await import('./toolchain.js');
  process.env.npm_config_build_from_source = 'true';
  require('node-gyp-build/bin.js');
}
