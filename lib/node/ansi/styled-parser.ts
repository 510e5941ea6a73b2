import type { AnsiLine } from './line.js';
import { AnsiParser, Token } from './parser.js';
import { PLAIN, withLink, withSgr } from './style.js';

/** A parser that also follows the style of the text. */
export class StyledParser extends AnsiParser {
  style = PLAIN;
  keepsLinks = true;

  /** Forgets the style, and any sequence that has not ended. */
  restart(keepsLinks: boolean): this {
    this.keepsLinks = keepsLinks;
    this.style = PLAIN;
    if (this.isInSequence) this.takeUnfinished();
    return this;
  }

  override next(): Token {
    const token = super.next();
    if (token === Token.STYLE) this.style = withSgr(this.style, this.value);
    else if (token === Token.LINK && this.keepsLinks) this.style = withLink(this.style, this.value);
    return token;
  }

  /** Applies the piece that was fed to `line`. It stops and returns false if the rows run out. */
  applyTo(line: AnsiLine): boolean {
    for (let token; (token = this.next()) !== Token.END;)
      if (token !== Token.STYLE && !line.apply(token, this, this.style)) return false;
    return true;
  }
}
