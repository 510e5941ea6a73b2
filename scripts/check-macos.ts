// Compiles every source against macOS's headers, to catch a call that only Linux has. The ncurses
// headers are this machine's, and nothing is linked or run.
import { make, zigFor } from './addon.js';
import { ROOT, run } from './tools.js';

const compiler = zigFor('aarch64-macos.11.0', '-O0 -Werror');
run(make({ OUT: '.cache/prebuild/macos', ...compiler }, 'objects'), { cwd: ROOT });
console.log('Every source compiles for macOS.');
