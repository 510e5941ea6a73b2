// Writes docs/api.md from the TSDoc, and the snapshot of the public API. With --check, fails if
// either is stale. A line that leaves the snapshot breaks a released program.
import { readFileSync, writeFileSync } from 'node:fs';
import { type Export, readExports } from './exports.js';

const cell = (text: string): string => text.replaceAll('|', '\\|');

function sectionsOf(specifier: string, exports: Export[]): string {
  const files = [...new Set(exports.map(({ file }) => file))];
  const sections = files.map((file) => {
    const rows = exports
      .filter((entry) => entry.file === file)
      .map(
        ({ declarations, summary }) =>
          `| ${declarations.map((text) => `\`${cell(text)}\``).join('<br>')} | ${cell(summary)} |`,
      );
    const topic = file
      .replace(/^(core|curses|native|node|screen|widgets)\/|\.ts$/g, '')
      .replace('/', ': ')
      .replaceAll('-', ' ');
    return `### ${topic}\n\n| Name | Description |\n| --- | --- |\n${rows.join('\n')}\n`;
  });
  return `## ${specifier}\n\n${sections.join('\n')}`;
}

const modules = [...readExports()];
const undocumented = modules.flatMap(([, exports]) =>
  exports.filter(({ summary }) => summary === '').map(({ name }) => name),
);
if (undocumented.length > 0)
  throw new Error(`These exports have no TSDoc: ${undocumented.join(', ')}`);

const reference = `# API reference

Generated from the TSDoc by \`npm run docs\`. A function that gives a plain \`number\` and does not say
otherwise gives \`OK\` or \`ERR\`.

${modules.map(([specifier, exports]) => sectionsOf(specifier, exports)).join('\n')}`;

const snapshot = modules
  .flatMap(([specifier, exports]) =>
    exports.flatMap(({ declarations }) => declarations.map((text) => `${specifier} ${text}\n`)),
  )
  .sort();

for (const [path, text] of Object.entries({
  'docs/api.md': reference,
  'test/api.snapshot': snapshot.join(''),
})) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text)
    throw new Error(`${path} is stale. Run: npm run docs`);
}
