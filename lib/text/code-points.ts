export const codePointOf = (character: string): number => character.codePointAt(0) ?? 0;

/** The first `n` code points, or all of them if `n` is negative. */
export function firstCodePoints(text: string, n: number): string {
  if (n < 0 || n >= text.length) return text;
  let end = 0;
  for (let left = n; left > 0 && end < text.length; left--)
    end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  return text.slice(0, end);
}
