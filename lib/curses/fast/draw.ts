// The fast path of addch and addstr: a live window, a position that is not negative, and a signed
// chtype or a string. The move and the drawing share one native call, with its numbers in the slots.
import type { Id } from '../../native/types.js';
import { onStdscr, onStdscrAt, onWindow, onWindowAt, type Operation } from '../../core/forms.js';
import type { WINDOW } from '../../core/handle.js';
import { hasPair, unpackPair } from '../../core/pair.js';
import { NO_ROOM } from '../../core/reasons.js';
import { drawThroughSlots, OUTSIDE, STAY } from '../../core/slots.js';
import { ERR, fail } from '../../core/status.js';
import { idOfStdscr, isInt32, windowFinder } from './target.js';

/** Gives what to draw, or nothing to leave the call to the general form. */
type Accept = (content: unknown) => number | string | undefined;

export const acceptCharacter: Accept = (ch) => {
  if (isInt32(ch)) return hasPair(unpackPair(ch)) ? ch : undefined;
  return typeof ch === 'string' && ch.length === 1 && ch < '\x80' ? ch.charCodeAt(0) : undefined;
};

export const acceptText: Accept = (text) => (typeof text === 'string' ? text : undefined);

function draw(
  fn: string,
  id: Id,
  y: number,
  x: number,
  content: number | string | undefined,
): number {
  if (id === 0 || content === undefined) return OUTSIDE;
  const result = drawThroughSlots(id, y, x, content);
  return result === ERR ? fail(fn, NO_ROOM) : result;
}

const isPosition = (y: unknown, x: unknown): boolean => isInt32(y) && isInt32(x) && y >= 0;

type Draws<Args extends unknown[]> = Operation<Args, number>;

/** The four forms of an operation that takes one argument. */
export function fastForms<Args extends [unknown]>(
  accept: Accept,
  operation: Draws<Args>,
): {
  onStdscr: (fn: string) => (...args: Args) => number;
  onWindow: (fn: string) => (win: WINDOW, ...args: Args) => number;
  onStdscrAt: (fn: string) => (y: number, x: number, ...args: Args) => number;
  onWindowAt: (fn: string) => (win: WINDOW, y: number, x: number, ...args: Args) => number;
} {
  const loose = operation as unknown as Draws<[unknown]>;
  const idOfWindow = windowFinder();
  return {
    onStdscr(fn) {
      const general = onStdscr(fn, loose);
      return (content?: unknown) => {
        const result = draw(fn, idOfStdscr(), STAY, 0, accept(content));
        return result === OUTSIDE ? general(content) : result;
      };
    },
    onWindow(fn) {
      const general = onWindow(fn, loose);
      return (win, content?: unknown) => {
        const result = draw(fn, idOfWindow(win), STAY, 0, accept(content));
        return result === OUTSIDE ? general(win, content) : result;
      };
    },
    onStdscrAt(fn) {
      const general = onStdscrAt(fn, loose);
      return (y, x, content?: unknown) => {
        const result = isPosition(y, x) ? draw(fn, idOfStdscr(), y, x, accept(content)) : OUTSIDE;
        return result === OUTSIDE ? general(y, x, content) : result;
      };
    },
    onWindowAt(fn) {
      const general = onWindowAt(fn, loose);
      return (win, y, x, content?: unknown) => {
        const result = isPosition(y, x)
          ? draw(fn, idOfWindow(win), y, x, accept(content))
          : OUTSIDE;
        return result === OUTSIDE ? general(win, y, x, content) : result;
      };
    },
  };
}
