/** A program may make a new format for each call, and memory must stay flat. */
const [MAX_FORMATS, MAX_LENGTH] = [512, 1024];

/** Wraps a parser so that each format is parsed once. */
export function cachedByFormat<Parsed>(
  parse: (fn: string, format: string) => Parsed,
): (fn: string, format: string) => Parsed {
  const known = new Map<string, Parsed>();
  return (fn, format) => {
    let parsed = known.get(format);
    if (parsed !== undefined) return parsed;
    parsed = parse(fn, format);
    if (known.size === MAX_FORMATS) known.clear();
    if (format.length <= MAX_LENGTH) known.set(format, parsed);
    return parsed;
  };
}
