// Runs the gallery under the test kit, and writes its frames to docs/gallery.svg as an animation.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawnTerminal } from 'ncursesw/testing';

const FRAME_SECONDS = 0.1;
/** The first page's wave repeats after about this many frames. */
const WAVE_FRAMES = 39;
const PAGE_FRAMES = 15;

const terminal = await spawnTerminal(process.execPath, ['--import', 'tsx', 'examples/gallery.ts'], {
  env: { COLORTERM: 'truecolor' },
});
const frames: string[][] = [];
const picture = (): string[] => terminal.svg().trimEnd().split('\n');
await terminal.waitFor('Quit', { timeout: 60_000 });
while (frames.length < WAVE_FRAMES) {
  frames.push(picture());
  await sleep(1000 * FRAME_SECONDS);
}
for (const key of ['f2', 'f3']) {
  await terminal.press(key);
  await terminal.settled({ quiet: 300 });
  frames.push(...Array<string[]>(PAGE_FRAMES).fill(picture()));
}
terminal.close();

/** Shows a group in just the frames for which `shown` is true. */
function animation(shown: boolean[]): string {
  const changes = shown.flatMap((isShown, at) => (isShown === shown[at - 1] ? [] : [at]));
  const values = changes.map((at) => (shown[at] ? 'visible' : 'hidden')).join(';');
  const times = changes.map((at) => Number((at / shown.length).toFixed(3))).join(';');
  const seconds = (shown.length * FRAME_SECONDS).toFixed(1);
  return (
    `<g visibility="${shown[0] ? 'visible' : 'hidden'}"><animate attributeName="visibility" ` +
    `calcMode="discrete" values="${values}" keyTimes="${times}" dur="${seconds}s" repeatCount="indefinite"/>`
  );
}

// Each line of a picture is one run of cells. Runs that show in the same frames share a group.
const groups = new Map<string, string[]>();
for (const line of new Set(frames.flatMap((lines) => lines.slice(1, -1)))) {
  const start = animation(frames.map((lines) => lines.includes(line)));
  groups.set(start, [...(groups.get(start) ?? []), line]);
}
const body = [...groups].flatMap(([start, lines]) => [start, ...lines, '</g>']);
writeFileSync('docs/gallery.svg', [frames[0]?.[0], ...body, '</svg>\n'].join('\n'));
