// Lays out the families of constants, such as KEY_…, as compact tables.
import { codeList, section, table } from './markdown.js';
import { namesOf, type Row } from './rows.js';

const SMALLEST_FAMILY = 4;
const TABLE_WIDTH = 110;

const typeOf = ({ declarations }: Row): string => declarations.join().replace(/^\w+: /, '');
const isLiteral = (row: Row): boolean => /^-?\d+$/.test(typeOf(row));

/** `BUTTON_…` for `BUTTON1_PRESSED`. */
export const patternOf = (name: string): string => name.replace(/\d?_.*/, '_…');

/** The constants that share a prefix, with `WACS_` beside `ACS_`. Field types each need a row. */
export function familiesOf(constants: Row[]): Row[][] {
  const simple = constants.filter((row) => !typeOf(row).includes('<'));
  const familyOf = ({ name }: Row): string => patternOf(name).replace('WACS', 'ACS');
  return [...new Set(simple.map(familyOf))]
    .map((family) => simple.filter((row) => familyOf(row) === family))
    .filter((members) => members.length >= SMALLEST_FAMILY);
}

/** The summary without the words that the whole family repeats. For `ACS_`, only the symbol. */
function meaningOf({ summary }: Row): string {
  return (
    /[^ -~]/u.exec(summary)?.[0] ??
    summary
      .replace(/^The ([A-Z][\w ]*) key( with Shift)?\.$/, '$1$2')
      .replace(/^Button \d/, 'That button')
      .replace(/\.$/, '')
  );
}

export function familySection(members: Row[]): string {
  const label = (row: Row): string =>
    codeList(namesOf(row)) + (isLiteral(row) ? ` (${typeOf(row)})` : '');
  const entries = [...new Set(members.map(meaningOf))].map((meaning) => [
    members
      .filter((row) => meaningOf(row) === meaning)
      .map(label)
      .join(', '),
    meaning,
  ]);
  const meanWidth = entries.join().length / entries.length;
  const across = Math.max(1, Math.min(3, Math.round(TABLE_WIDTH / meanWidth)));
  const down = Math.ceil(entries.length / across);
  const columns = Array.from({ length: across }, (_, column) => column);
  const kinds = members.map(
    (row) => `${patternOf(row.name)}: ${isLiteral(row) ? 'number' : typeOf(row)}`,
  );
  return section(
    `### ${codeList([...new Set(kinds)])}`,
    table(
      columns.flatMap(() => ['Name', 'Description']),
      Array.from({ length: down }, (_, line) =>
        columns.flatMap((column) => entries[column * down + line] ?? ['', '']),
      ),
    ),
  );
}
