// Runs when the package is installed, and compiles the add-on only if that can help.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { diagnose } from '../lib/native/diagnose.js';

const require = createRequire(import.meta.url);
const load = /** @type {(root: string) => unknown} */ (require('node-gyp-build'));

/** @type {() => boolean} */
function needsCompiling() {
  if (process.env.npm_config_build_from_source === 'true') return true;
  try {
    load(join(import.meta.dirname, '..'));
    return false;
  } catch (error) {
    // Where the library is at fault, a build would fail and hide the cause. It may yet be installed.
    const { message, compilingHelps } = diagnose(String(error));
    if (!compilingHelps) console.warn(message);
    return compilingHelps;
  }
}

if (needsCompiling()) {
  // Exits with the remedy if a tool is missing, which node-gyp would bury in a stack trace.
  await import('./toolchain.js');
  process.env.npm_config_build_from_source = 'true';
  require('node-gyp-build/bin.js');
}
