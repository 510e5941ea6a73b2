// Prints tables.
export const figure = (value: number): string =>
  Number.isNaN(value) ? '' : value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function heading(...titles: string[]): void {
  console.log();
  row(...titles);
  row(...titles.map(() => '---'));
}
