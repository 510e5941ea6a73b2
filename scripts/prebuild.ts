// Rebuilds prebuilds/ for x64 and arm64 on Debian 11, whose glibc is the oldest supported.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { debianImage, inContainer, withCopyOfCheckout } from './containers.js';
import { ROOT, run } from './tools.js';

const CROSS_COMPILER = process.arch === 'x64' ? 'g++-aarch64-linux-gnu' : 'g++-x86-64-linux-gnu';

withCopyOfCheckout((folder) => {
  inContainer(
    debianImage(11, 'suite', `g++ make python3 ${CROSS_COMPILER}`),
    folder,
    'bash scripts/prebuild.sh',
    run,
  );
  cpSync(join(folder, 'prebuilds'), join(ROOT, 'prebuilds'), { recursive: true });
});
