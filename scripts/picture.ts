// Runs the gallery under the test kit, and writes its frames to docs/gallery.svg as an animation.
import { writeFileSync } from 'node:fs';
import { spawnTerminal } from 'ncursesw/testing';

const KEYS = 'f1 down down down f1 right right pagedown pagedown f3 right f5 f2'.split(' ');
const FRAME_SECONDS = 0.7;

const terminal = await spawnTerminal(process.execPath, ['--import', 'tsx', 'examples/gallery.ts']);
const frames: string[][] = [];
await terminal.waitFor('Quit', { timeout: 60_000 });
for (const key of [...KEYS, 'q']) {
  await terminal.settled({ quiet: 300 });
  frames.push(terminal.svg().trimEnd().split('\n'));
  await terminal.press(key);
}
terminal.close();

// Each line of a picture is one run of cells. Runs that show in the same frames share a group.
const groups = new Map<string, string[]>();
for (const line of new Set(frames.flatMap((lines) => lines.slice(1, -1)))) {
  const values = frames.map((lines) => (lines.includes(line) ? 'visible' : 'hidden')).join(';');
  groups.set(values, [...(groups.get(values) ?? []), line]);
}
const timing = `dur="${(frames.length * FRAME_SECONDS).toFixed(1)}s" repeatCount="indefinite"`;
const body = [...groups].flatMap(([values, lines]) => [
  `<g visibility="${values.split(';')[0] ?? ''}">`,
  `<animate attributeName="visibility" values="${values}" ${timing}/>`,
  ...lines,
  '</g>',
]);
writeFileSync('docs/gallery.svg', [frames[0]?.[0], ...body, '</svg>\n'].join('\n'));
