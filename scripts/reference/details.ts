// The section that shows a function's parameters, result, errors and examples.
import type { DocComment } from './comments.js';
import { code, paragraphs, section } from './markdown.js';

const hasDetails = ({ remarks, params, returns, throws, examples }: DocComment): boolean =>
  [remarks, params, returns, throws, examples].some(({ length }) => length > 0);

const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const lowerFirst = (text: string): string =>
  text.replace(/^[A-Z](?=[a-z ])/, (c) => c.toLowerCase());

/** Makes the text of a `@throws` tag continue a sentence that has named the class. */
const condition = (text: string): string =>
  text.startsWith('`ERR_') ? `with the code ${text}` : lowerFirst(text);

/** A link to the function's section, or an empty string if it has none. */
export const detailsLink = (title: string, doc: DocComment): string =>
  hasDetails(doc) ? `[Details](#${anchorOf(title)})` : '';

/** Returns an empty string if the comment has only a summary. */
export function detailsSection(title: string, doc: DocComment): string {
  if (!hasDetails(doc)) return '';
  const items = [
    ...doc.params.map(({ name, text }) => `${code(name)}: ${text}`),
    ...(doc.returns ? [`**Returns** ${lowerFirst(doc.returns)}`] : []),
    ...doc.throws.map(({ type, text }) => `**Throws** ${code(type)} ${condition(text)}`),
  ];
  return section(
    `### ${code(title)}`,
    paragraphs(doc.summary, ...doc.remarks),
    items.map((item) => `- ${item}`).join('\n'),
    // Not tagged `ts`: the tests run those blocks, and these examples are not whole programs.
    ...doc.examples.map((example) => `\`\`\`typescript\n${example}\n\`\`\``),
  );
}
