import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
export const NATIVE_SOURCES = ['binding.gyp', 'src-native'];

/** @type {(path: string) => string[]} */
const filesUnder = (path) =>
  statSync(join(ROOT, path)).isDirectory()
    ? readdirSync(join(ROOT, path))
        .sort()
        .flatMap((name) => filesUnder(`${path}/${name}`))
    : [path];

/**
 * A digest of the names and contents of these files and folders.
 * @type {(paths: string[]) => string}
 */
export function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder))
    hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

/** What a prebuild carries, to show which sources it was made from. */
export const nativeHash = () => hashOf(NATIVE_SOURCES);
