// Finds the escape sequences in coloured text.
export const ESC = '\x1b';
/** The string sequences such as OSC, then any other escape but CSI. Each may be cut short. */
const OTHER_ESCAPE = /\x1b(?:[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~]?)/y;
const [CSI_MARK, SGR_FINAL] = [0x5b, 0x6d];

/** The first place from `at` whose code is not from `low` to `high`. */
function skip(text: string, at: number, low: number, high: number): number {
  while (at < text.length && text.charCodeAt(at) >= low && text.charCodeAt(at) <= high) at++;
  return at;
}

const isCsi = (text: string, at: number): boolean =>
  at + 1 < text.length && text.charCodeAt(at + 1) === CSI_MARK;

export function endOfEscape(text: string, start: number): number {
  if (isCsi(text, start)) {
    const final = skip(text, skip(text, start + 2, 0x30, 0x3f), 0x20, 0x2f);
    const code = final < text.length ? text.charCodeAt(final) : 0;
    return code >= 0x40 && code <= 0x7e ? final + 1 : final;
  }
  OTHER_ESCAPE.lastIndex = start;
  OTHER_ESCAPE.test(text);
  return OTHER_ESCAPE.lastIndex;
}

export const isSgr = (text: string, start: number, end: number): boolean =>
  isCsi(text, start) && text.charCodeAt(end - 1) === SGR_FINAL;
