import { checkArray, checkFunction, checkObject, checkString } from '../../core/check.js';
import { checkSignal } from '../events/loop.js';
import type { CursesEvent } from '../events/types.js';

export type Completion = readonly [matches: readonly string[], substring: string];

export type CallbackCompleter = (
  line: string,
  callback: (error?: Error | null, result?: Completion) => void,
) => unknown;

/** The options with a completer of either form. */
export type AnyEditLineOptions = Omit<EditLineOptions, 'completer'> & {
  completer?: CallbackCompleter | undefined;
};

/** The options of `editLine`. */
export interface EditLineOptions {
  /** The initial text. The cursor starts at its end. */
  initial?: string | undefined;
  /** Aborting it rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Earlier lines that the Up and Down keys recall, newest first. The array is not changed. */
  history?: readonly string[] | undefined;
  /**
   * Called on Tab with the text before the cursor. It returns the matches, and the end of that text
   * that they complete, as in `node:readline`. Tab inserts the common prefix of the matches, and
   * then cycles through those that keep what was typed. A completer with two parameters passes its
   * result to a callback.
   */
  completer?:
    | ((
        line: string,
      ) =>
        | readonly [matches: readonly string[], substring: string]
        | PromiseLike<readonly [matches: readonly string[], substring: string]>)
    | undefined;
  /**
   * Text to draw in place of each character, such as `'*'` for a password. `''` draws nothing.
   * Deleted text is not kept, so Ctrl-Y and undo do nothing.
   */
  mask?: string | undefined;
  /**
   * Called with each event before the editor handles it. Return `true` to make the editor ignore
   * the event. If it returns a promise, the editor waits for it.
   */
  onEvent?: ((event: CursesEvent) => unknown) | undefined;
  /** Called with the new text after each edit that changes the line. */
  onChange?: ((line: string) => unknown) | undefined;
}

const FN = 'editLine';

/** The messages name no value, since it may be a password. */
function checkText(param: string, text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`${FN}: ${param} must be a string`);
}

/** Returns a copy, which the caller cannot change during the edit. */
export function checkOptions(options: AnyEditLineOptions): AnyEditLineOptions {
  const {
    initial = '',
    signal,
    history,
    completer,
    mask,
    onEvent,
    onChange,
  } = checkObject(FN, 'options', options);
  if (mask === undefined) checkString(FN, 'options.initial', initial);
  else checkText('options.initial', initial);
  if (mask !== undefined) checkString(FN, 'options.mask', mask);
  const lines = history === undefined ? [] : Array.from(checkArray(FN, 'options.history', history));
  lines.forEach((line, index) => checkText(`options.history[${index}]`, line));
  for (const [name, callback] of Object.entries({ completer, onEvent, onChange }))
    if (callback !== undefined) checkFunction(FN, `options.${name}`, callback);
  return {
    initial,
    signal: checkSignal(FN, signal),
    history: lines,
    completer,
    mask,
    onEvent,
    onChange,
  };
}

export function checkCompletion(result: unknown): Completion {
  const [matches, substring] = Array.isArray(result) ? (result as unknown[]) : [false];
  const list = matches ?? [];
  const copy = Array.isArray(list) ? Array.from(list as unknown[]) : [undefined];
  // With no matches, readline does not look at the substring.
  if (copy.length === 0) return [[], ''];
  if (typeof substring === 'string' && copy.every((match) => typeof match === 'string'))
    return [copy, substring];
  throw new TypeError(`${FN}: options.completer must return [matches, substring], all strings`);
}
