// Capability strings are bytes, mostly but not always UTF-8. A byte that is not part of valid UTF-8
// stands in a JavaScript string as the lone surrogate U+DC00 + byte, so every string round-trips.
import type { Bytes } from '../native/types.js';
import { checkString, rangeError } from './check.js';

const NON_ASCII = /[^\0-\x7f]/;
const ESCAPED_BYTES = 0xdc00;

export function toBytes(text: string): Bytes {
  if (!NON_ASCII.test(text)) return text;
  return text.replace(/([\udc80-\udcff])|[^\udc80-\udcff]+/gu, (run, escaped?: string) =>
    escaped === undefined
      ? Buffer.from(run).toString('latin1')
      : String.fromCharCode(run.charCodeAt(0) - ESCAPED_BYTES),
  );
}

export function fromBytes(bytes: Bytes): string;
export function fromBytes(bytes: Bytes | null): string | null;
export function fromBytes(bytes: Bytes | null): string | null {
  if (bytes === null || !NON_ASCII.test(bytes)) return bytes;
  const text = Buffer.from(bytes, 'latin1').toString();
  if (toBytes(text) === bytes) return text;
  return bytes.replace(/[\x80-\xff]/g, (byte) =>
    String.fromCharCode(ESCAPED_BYTES + byte.charCodeAt(0)),
  );
}

/** A name or capability for C, where a NUL would silently end it. */
export function checkBytes(fn: string, param: string, value: string): Bytes {
  if (checkString(fn, param, value).includes('\0'))
    throw rangeError(fn, param, 'free of NUL', value);
  return toBytes(value);
}
