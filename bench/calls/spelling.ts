// Turns one spelling of a call into JavaScript, C and Python.
//
// A spelling is an expression over the names that the three runners define, and the loop's counter
// `i`. An argument marked with @ is C's alone: it is where C puts what JavaScript returns.

export interface Call {
  js: string;
  c: string | null;
  /** It may name a function that Python lacks, which then has no figure. */
  py: string | null;
  /** The window whose cursor the call advances, and which the loop must therefore rewind. */
  advances?: string | undefined;
}

const withoutOutputs = (spelling: string): string =>
  spelling.replace(/, @[^,)]+/g, '').replace(/@[^,)]+(, )?/g, '');
const asMethod = (js: string): string =>
  js.replace(/(\w+)\((win|pad|child|pane)\b(?:, )?/g, '$2.$1(');

export function call(spelling: string, overrides: Partial<Call> = {}): Call {
  const js = withoutOutputs(spelling);
  return { js, c: spelling.replaceAll('@', ''), py: asMethod(js), ...overrides };
}

/** Calls that need no overrides, with a semicolon after each. */
export const calls = (list: string): Call[] =>
  list
    .split(';')
    .slice(0, -1)
    .map((spelling) => call(spelling.trim()));

/** A call that C and Python lack. */
export const addition = (js: string, advances?: string): Call => ({
  js,
  c: null,
  py: null,
  advances,
});

interface FormOptions {
  /** The method of a Python window, where its name or its arguments are not C's. */
  py?: string | null;
  advances?: boolean;
  /** What must come before each call, in all three languages. */
  after?: string;
}

function form(prefix: string, spelling: string, options: FormOptions): Call {
  const { py = withoutOutputs(spelling), advances, after } = options;
  const win = prefix.endsWith('w') ? 'win' : 'stdscr';
  const position = prefix.startsWith('mv') ? ['5', '10'] : [];
  const led = (text: string, lead: string[]): string =>
    text.replace('(', `(${lead.map((argument) => `${argument}, `).join('')}`).replace(', )', ')');
  const whole = (text: string): string => (after ? `(${after}, ${text})` : text);
  return call(whole(prefix + led(spelling, win === 'win' ? [win, ...position] : position)), {
    py: py && whole(`${win}.${led(py, position)}`),
    advances: advances && position.length === 0 ? win : undefined,
  });
}

/** The stdscr and w forms. */
export const forms = (spelling: string, options: FormOptions = {}): Call[] =>
  ['', 'w'].map((prefix) => form(prefix, spelling, options));

/** The stdscr, w, mv and mvw forms. */
export const moving = (spelling: string, options: FormOptions = {}): Call[] =>
  ['', 'w', 'mv', 'mvw'].map((prefix) => form(prefix, spelling, options));
