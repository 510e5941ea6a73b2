// Writes the API reference from the TSDoc, and the snapshot of the public API. With --check, fails
// if either is stale. Removing a line from the snapshot is a breaking change.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readExports } from './exports.js';
import { referencePages } from './reference/pages.js';

const FOLDER = 'docs/api';

const modules = readExports();
const undocumented = [...modules.values()].flat().filter(({ summary }) => summary === '');
if (undocumented.length > 0)
  throw new Error(
    `These exports have no TSDoc: ${undocumented.map(({ name }) => name).join(', ')}`,
  );

const snapshot = [...modules]
  .flatMap(([specifier, exports]) =>
    exports.flatMap(({ declarations }) => declarations.map((text) => `${specifier} ${text}\n`)),
  )
  .sort();

const files = referencePages(modules).set('test/api.snapshot', snapshot.join(''));
mkdirSync(FOLDER, { recursive: true });
for (const path of new Set([
  ...files.keys(),
  ...readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`),
])) {
  const text = files.get(path);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) throw new Error(`${path} is stale. Run: npm run docs`);
  if (text === undefined) rmSync(path);
  else writeFileSync(path, text);
}
