// Parses a doc comment into its description and its tags.
import ts from 'typescript';

export interface DocComment {
  /** The first paragraph. */
  summary: string;
  /** The paragraphs after the first. */
  remarks: string[];
  params: { name: string; text: string }[];
  /** Empty if there is no such tag. */
  returns: string;
  throws: { type: string; text: string }[];
  /** The code of each example, without its fence. */
  examples: string[];
}

const textOf = (node: ts.JSDoc | ts.JSDocTag | undefined): string =>
  (ts.getTextOfJSDocComment(node?.comment) ?? '').replace(/\{@link (\w+) ?\}/g, '`$1`');

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

export function docCommentOf(node: ts.Node): DocComment {
  const [comment] = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
  const [summary = '', ...remarks] = textOf(comment).split('\n\n').map(oneLine);
  const tags = [...(comment?.tags ?? [])];
  return {
    summary,
    remarks,
    params: tags.filter(ts.isJSDocParameterTag).map((tag) => ({
      name: tag.name.getText(),
      text: oneLine(textOf(tag)).replace(/^- ?/, ''),
    })),
    returns: oneLine(textOf(tags.find(ts.isJSDocReturnTag))),
    throws: tags.filter(ts.isJSDocThrowsTag).map((tag) => ({
      type: tag.typeExpression?.type.getText() ?? 'Error',
      text: oneLine(textOf(tag)),
    })),
    examples: tags
      .filter(({ tagName }) => tagName.text === 'example')
      .map((tag) => textOf(tag).replace(/^```\w*\n|\n```$/g, '')),
  };
}
