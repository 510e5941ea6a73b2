// Writes a loop for each call in each language, and gives the commands that time them.
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as curses from 'ncursesw';
import * as form from 'ncursesw/form';
import * as menu from 'ncursesw/menu';
import * as panel from 'ncursesw/panel';
import { BUILT, bundled, compiled, python } from '../programs.js';
import type { Call } from './spelling.js';

export const ENTRY_POINTS = {
  ncursesw: curses,
  'ncursesw/panel': panel,
  'ncursesw/menu': menu,
  'ncursesw/form': form,
};

/** The cursor goes home once in 64 calls, before it can reach the end of the window. */
const IS_DUE = '(i & 63) == 0';

const here = (name: string): string => join(import.meta.dirname, name);

function written(name: string, lines: string[]): string {
  writeFileSync(join(BUILT, name), lines.join('\n'));
  return join(BUILT, name);
}

const rewind = ({ advances }: Call): string =>
  advances ? `if (${IS_DUE}) wmove(${advances}, 0, 0)` : '';
const namesOf = (some: Call[], all: Call[]): string =>
  some.map((call) => `loop${all.indexOf(call)}, `).join('');

export function inJavaScript(all: Call[], chosen: Call[], settings: string[]): string[] {
  const headers = join(dirname(process.execPath), '../include/node');
  const addon = compiled(here('empty.c'), 'empty.node', '-shared', '-fPIC', `-I${headers}`);
  const exported = new Map(
    Object.entries(ENTRY_POINTS).flatMap(([from, names]) =>
      Object.keys(names).map((name) => [name, from] as const),
    ),
  );
  const used = new Set(
    all.flatMap(
      ({ js }) => js.replace(/".*?"|'.*?'|\b[a-z]+(?=: \d)/g, '').match(/\b[a-z]\w*/gi) ?? [],
    ),
  );
  for (const local of ['i', 'empty']) used.delete(local);
  const source = written('calls.mjs', [
    `import { createRequire } from 'node:module';`,
    `import { measure } from ${JSON.stringify(here('runner.ts'))};`,
    ...[...used.add('stdscr')].map(
      (name) =>
        `import { ${name} } from ${JSON.stringify(exported.get(name) ?? here('fixtures.ts'))};`,
    ),
    `const empty = createRequire(import.meta.url)(${JSON.stringify(addon)});`,
    // A result that is stored where others can see it must be made in full.
    'const kept = { result: null };',
    ...all.map(
      (call, n) => `function loop${n}(count) {
        for (let i = 0; i < count; i++) { ${rewind(call)}; kept.result = ${call.js}; }
        return kept.result;
      }`,
    ),
    `measure([${namesOf(all, all)}], [${namesOf(chosen, all)}]);`,
  ]);
  // With the compiler on the main thread, what is hot is optimised by the time it is measured.
  const flags = ['--allow-natives-syntax', '--no-concurrent-recompilation'];
  return [process.execPath, ...flags, bundled(source), ...settings];
}

export function inC(all: Call[], chosen: Call[], settings: string[]): string[] {
  written('loops.h', [
    ...all.map((call, n) => `LOOP(loop${n}, ${rewind(call)}, ${call.c})`),
    `static const Loop ALL[] = {${namesOf(all, all)}NULL};`,
    `static const Loop CHOSEN[] = {${namesOf(chosen, all)}NULL};`,
  ]);
  return [compiled(here('runner.c'), 'calls', `-I${BUILT}`), ...settings];
}

/** Python's calls share no state that others would warm, so it runs only the chosen. */
export function inPython(_all: Call[], chosen: Call[], settings: string[]): string[] {
  const loops = chosen.flatMap(({ py, advances }) => [
    '@CHOSEN.append',
    'def loop(count):',
    '  for i in range(count):',
    ...(advances ? [`    if ${IS_DUE}: ${advances}.move(0, 0)`] : []),
    `    ${py}`,
  ]);
  // Isolated, so that no file beside the runner is taken for a module.
  return [python(), '-I', here('runner.py'), ...settings, written('loops.py', loops)];
}
