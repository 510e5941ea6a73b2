// Lines of text, decoded as they arrive.
import { isUtf8 } from 'node:buffer';

const NEWLINE = 10;
const LINE_END = /\r\n|\r|\n/;
const UTF8_MARK = '\ufeff';

/** By its byte-order mark, or else by where the zero bytes of its ASCII fall. */
function utf16Kind(start: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const mark = start.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff') return mark === 'fffe' ? 'utf-16le' : 'utf-16be';
  const sample = start.subarray(0, 512);
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  );
  if (Math.abs(odd - even) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Legacy text seldom forms a UTF-8 sequence by chance, so a line with some has only stray bytes. */
function readsAsUtf8(decoded: string): boolean {
  const count = (pattern: RegExp): number => decoded.match(pattern)?.length ?? 0;
  return count(/[^\p{ASCII}\ufffd]/gu) >= count(/\ufffd+/g);
}

export class Document {
  readonly lines: string[] = [];
  /** As given, or as detected so far. */
  encoding: string;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #started = false;
  #undecoded: Buffer[] = [];
  #lastLine = '';

  constructor(encoding?: string) {
    this.#decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
    this.encoding = encoding ?? 'utf-8';
  }

  append(chunk: Buffer): void {
    const utf16 = this.#started || this.#decoder ? undefined : utf16Kind(chunk);
    if (utf16) [this.#decoder, this.encoding] = [new TextDecoder(utf16), utf16];
    this.#started = true;
    if (this.#decoder) return this.#addText(this.#decoder.decode(chunk, { stream: true }));
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0)
      this.#addBytes(Buffer.concat([...this.#undecoded.splice(0), chunk.subarray(0, end)]));
    this.#undecoded.push(chunk.subarray(end));
  }

  finish(): void {
    this.#addBytes(Buffer.concat(this.#undecoded.splice(0)));
    if (this.#lastLine !== '') this.#addText('\n');
  }

  /** Line by line where need be, since a log or a diff can mix encodings. */
  #addBytes(bytes: Buffer): void {
    if (isUtf8(bytes)) return this.#addText(bytes.toString());
    const legacy = new TextDecoder('windows-1252');
    for (const line of bytes.toString('latin1').split(/(?<=\n)/)) {
      const raw = Buffer.from(line, 'latin1');
      const text = raw.toString();
      const isLegacy = !isUtf8(raw) && !readsAsUtf8(text);
      if (isLegacy) this.encoding = 'windows-1252?';
      this.#addText(isLegacy ? legacy.decode(raw, { stream: true }) : text);
    }
  }

  #addText(more: string): void {
    let text = this.#lastLine + more;
    if (this.lines.length === 0 && text.startsWith(UTF8_MARK)) text = text.slice(1);
    // A final CR may be the first half of a CRLF.
    const held = text.endsWith('\r') ? '\r' : '';
    const lines = text.slice(0, text.length - held.length).split(LINE_END);
    this.#lastLine = (lines.pop() ?? '') + held;
    for (const line of lines) this.lines.push(line);
  }
}
