// Asks a completer, and gives its result the meaning that it has in Node's readline.
import { clusterAt } from '../text/width.js';
import type { LineBuffer } from './buffer.js';
import { type CallbackCompleter, checkCompletion, type Completion } from './options.js';

/** As in readline, the number of the completer's parameters says how it answers. */
export async function askCompleter(
  completer: CallbackCompleter,
  line: string,
): Promise<Completion> {
  if (completer.length !== 2)
    return checkCompletion(await (completer as (line: string) => unknown)(line));
  const answer = new Promise((resolve, reject) => {
    const returned = completer(line, (error, result) => (error ? reject(error) : resolve(result)));
    // The second parameter may be an optional one, of a completer that returns its result.
    Promise.resolve(returned).then((result) => {
      if (Array.isArray(result)) resolve(result);
    }, reject);
  });
  return checkCompletion(await answer);
}

function sharedStart([first = '', ...others]: readonly string[]): string {
  let length = first.length;
  for (const other of others) while (!other.startsWith(first.slice(0, length))) length--;
  for (const match of [first, ...others]) length = clusterAt(match, length)[0];
  return first.slice(0, length);
}

/** One round of completion, which lasts until another key is pressed. */
export class Completions {
  /** What each match adds to the text. A match that would replace some of it is left out. */
  readonly #endings: string[];
  /** Where the ending goes. */
  readonly #start: number;
  #index: number | undefined;

  /** Inserts what the matches share, or if that is there already, starts to cycle. */
  constructor(
    private readonly line: LineBuffer,
    [matchesAndGaps, substring]: Completion,
    direction: number,
  ) {
    // Readline takes an empty match as a gap in its list.
    const matches = matchesAndGaps.filter((match) => match !== '');
    const shared = sharedStart(matches);
    const stem = substring.startsWith(shared) ? substring : shared;
    const [replaced, inserted] = stem.startsWith(substring)
      ? [0, stem.slice(substring.length)]
      : [substring.length, stem];
    const start = Math.max(line.cursor - replaced, 0);
    line.replace(start, line.cursor, inserted);
    this.#start = start + inserted.length;
    this.#endings = matches
      .filter((match) => match.startsWith(stem))
      .map((match) => match.slice(stem.length));
    if (stem === substring) this.cycle(direction);
  }

  /** With one match the round is over, and the next Tab asks the completer again. */
  get canCycle(): boolean {
    return this.#endings.length > 1;
  }

  cycle(direction: number): void {
    const { length } = this.#endings;
    if (length === 0) return;
    const end = this.#start + this.#ending.length;
    this.#index = ((this.#index ?? (direction > 0 ? -1 : 0)) + direction + length) % length;
    this.line.replace(this.#start, end, this.#ending);
  }

  get #ending(): string {
    return this.#endings[this.#index ?? -1] ?? '';
  }
}
