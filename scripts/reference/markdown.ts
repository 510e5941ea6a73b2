export const code = (text: string): string =>
  text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;

export const codeList = (names: string[]): string => names.map(code).join(', ');

/** Returns an empty string if there are no rows. */
export function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((text) => text.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');

/** Returns an empty string if there is nothing under the heading. */
export function section(heading: string, ...parts: string[]): string {
  const body = paragraphs(...parts);
  return body && paragraphs(heading, body);
}
