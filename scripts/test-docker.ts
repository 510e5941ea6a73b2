// Runs the suite on the prebuild, on each Debian release named (11, 12, 13 and testing if none is).
import {
  debianImage,
  inContainer,
  type Release,
  SUITES,
  withCopyOfCheckout,
} from './containers.js';
import { run } from './tools.js';

const named = process.argv.slice(2);
const unknown = named.filter((release) => !(release in SUITES));
if (unknown.length > 0)
  throw new Error(`The releases are ${Object.keys(SUITES).join(', ')}, not ${unknown.join(', ')}`);

for (const release of (named.length > 0 ? named : Object.keys(SUITES)) as Release[]) {
  withCopyOfCheckout((folder) => {
    const script = `echo "Debian ${release}, ncurses $(pkg-config --modversion ncursesw)"; PREBUILDS_ONLY=1 npm test`;
    inContainer(debianImage(release, 'suite'), folder, script, (command) =>
      run(command, { stdio: ['ignore', 1, 2] }),
    );
  });
}
