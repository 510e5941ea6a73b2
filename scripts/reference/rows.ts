// Folds the exports into rows, and assigns each row to a subject.
import type { Export } from '../exports.js';
import { type Subject, SUBJECTS } from './subjects.js';

/** An export, with the variants and aliases that share its row. */
export interface Row extends Export {
  /** The `w`, `mv` and `mvw` forms of the export and of its aliases. */
  variants: string[];
  /** Its other names. */
  aliases: string[];
}

const VARIANTS = {
  w: ['win: WINDOW'],
  mv: ['y: number', 'x: number'],
  mvw: ['win: WINDOW', 'y: number', 'x: number'],
};

export const words = (text: string): string[] => text.match(/\S+/g) ?? [];

export const namesOf = ({ name, aliases }: Row): string[] => [name, ...aliases];

/** Compares the signatures too, because the name is not enough: `wunctrl` takes no window. */
function variantsOf({ name, declarations }: Export, declared: Set<string>): string[] {
  const rest = declarations.join().slice(name.length + 1);
  const comma = rest.startsWith(')') ? '' : ', ';
  return Object.entries(VARIANTS)
    .filter(([prefix, first]) =>
      declared.has(`${prefix}${name}(${first.join(', ')}${comma}${rest}`),
    )
    .map(([prefix]) => prefix + name);
}

function fold(exports: Export[]): Row[] {
  const declared = new Set(exports.map(({ declarations }) => declarations.join()));
  const rows = exports.map((entry) => {
    const aliases = exports.filter(({ summary }) => summary === `The same as \`${entry.name}\`.`);
    return {
      ...entry,
      variants: [entry, ...aliases].flatMap((each) => variantsOf(each, declared)),
      aliases: aliases.map(({ name }) => name),
    };
  });
  const folded = new Set(rows.flatMap(({ variants, aliases }) => [...variants, ...aliases]));
  return rows.filter(({ name }) => !folded.has(name));
}

function rowsOfEntry(entry: string, exports: Export[]): [Subject, Row[]][] {
  const subjects = SUBJECTS.filter((subject) => (subject.entry ?? 'ncursesw') === entry);
  const places = new Map(
    subjects.flatMap(({ holds }) => words(holds)).map((place): [string, Row[]] => [place, []]),
  );
  const unassigned: string[] = [];
  const rows = fold(exports).sort((a, b) => a.file.localeCompare(b.file) || a.offset - b.offset);
  for (const row of rows) {
    const folder = [...places.keys()].find((key) => key.endsWith('/') && row.file.startsWith(key));
    const place = places.get(row.name) ?? places.get(row.file) ?? places.get(folder ?? '');
    if (place) place.push(row);
    else unassigned.push(`${row.name} (${row.file})`);
  }
  if (unassigned.length > 0)
    throw new Error(
      `These exports of ${entry} belong to no subject: ${unassigned.join(', ')}. ` +
        'Add the name, its file or its folder to `holds` in scripts/reference/subjects.ts.',
    );
  const empty = [...places].filter(([, held]) => held.length === 0).map(([place]) => place);
  if (empty.length > 0)
    throw new Error(`scripts/reference/subjects.ts lists what has no row: ${empty.join(', ')}`);
  return subjects.map((subject) => [
    subject,
    words(subject.holds).flatMap((place) => places.get(place) ?? []),
  ]);
}

/** Every subject with its rows, both in the order of use. */
export function rowsBySubject(modules: Map<string, Export[]>): [Subject, Row[]][] {
  return [...modules]
    .flatMap(([entry, exports]) => rowsOfEntry(entry, exports))
    .sort(([a], [b]) => SUBJECTS.indexOf(a) - SUBJECTS.indexOf(b));
}
