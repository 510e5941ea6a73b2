// Works out what a program's output leaves on a terminal that is wide enough for every line.
import { AnsiLine } from './line.js';
import { AnsiParser, Erase, Token } from './parser.js';
import { type AnsiStyle, endOf, PLAIN, startOf } from './style.js';
import { StyledParser } from './styled-parser.js';

export interface FinalText {
  /** It may have sequences, but none that moves the cursor over text or erases any. */
  styled: string;
  /** The same with only characters, tabs and newlines. */
  plain: string;
}

/** Returns `undefined` if the text moves the cursor or erases, other than at the end of a line. */
function plainIfInOrder(text: string): string | undefined {
  const parser = new AnsiParser().feed(text);
  const parts: string[] = [];
  let hasReturned = false;
  for (let token; (token = parser.next()) !== Token.END;) {
    if (token === Token.STYLE || token === Token.LINK || token === Token.OTHER) continue;
    const { value, count } = parser;
    if (token === Token.NEWLINE) hasReturned = false;
    if (value === '\r') hasReturned = true;
    else if (hasReturned) return undefined;
    else if (token === Token.TEXT || token === Token.TAB || token === Token.NEWLINE)
      parts.push(value);
    else if (token !== Token.ERASE_IN_LINE || count !== (Erase.TO_END as number)) return undefined;
  }
  return parts.join('');
}

export function finalText(text: string): FinalText {
  const plain = plainIfInOrder(text);
  if (plain !== undefined) return { styled: text, plain };

  const result = { styled: '', plain: '' };
  let [current, currentStart] = [PLAIN, ''];
  const add = (characters: string, style: AnsiStyle): void => {
    const start = style === current ? currentStart : startOf(style);
    if (start !== currentStart) result.styled += endOf(current) + start;
    [current, currentStart] = [style, start];
    result.styled += characters;
    result.plain += characters;
  };
  const addLine = (ending: string): true => {
    let column = 0;
    for (const { x, width, text, style } of line.characters) {
      if (x > column) add(' '.repeat(x - column), PLAIN);
      add(text, style);
      column = x + width;
    }
    if (line.fill) {
      add('', line.fill.style);
      result.styled += '\x1b[K';
    }
    add(ending, PLAIN);
    return true;
  };
  const line = new AnsiLine({ draw() {}, erase() {}, endRow: () => addLine('\n') });
  new StyledParser().feed(text).applyTo(line);
  addLine('');
  return result;
}
