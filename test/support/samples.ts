// Takes the samples out of the docs.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './compile.ts';

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** The fenced blocks whose language matches a pattern. */
export function blocksOf(markdown: string, language: string) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return Array.from(markdown.matchAll(fence), ([, text]) => text);
}

/** Makes a folder inside the package, so that its name resolves there. */
export function sampleFolder(name: string) {
  const folder = join(ROOT, '.cache/samples', name);
  mkdirSync(folder, { recursive: true });
  return folder;
}
