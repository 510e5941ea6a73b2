// The fast path of attrset and its kin: a live window, a signed mask, a pair that the terminal has
// and no `opts`. The change is queued, since it cannot fail, and so costs no native call of its own.
import type { Id } from '../../native/types.js';
import type { WINDOW } from '../../core/handle.js';
import { hasPair, unpackPair } from '../../core/pair.js';
import { ATTR_AND_PAIR_SET, renditionQueuer } from '../../core/slots.js';
import { OK } from '../../core/status.js';
import type { attr_t, PairNumber } from '../../core/types.js';
import { idOfStdscr, isInt32, windowFinder } from './target.js';

type Setter = (attrs: attr_t, opts?: null) => number;
type PairSetter = (attrs: attr_t, pair?: PairNumber, opts?: null) => number;
type OnWindow<Fn extends (...args: never[]) => number> = (
  win: WINDOW,
  ...args: Parameters<Fn>
) => number;

/** Gives a function that queues the change if it is plainly right, and says whether it did. */
function attempt(kind: number): (id: Id, attrs: unknown, pair: unknown) => boolean {
  const queue = renditionQueuer(kind);
  const hasOwnPair = kind === ATTR_AND_PAIR_SET;
  // The optimiser can treat these as constants, and so spares a check on each call.
  const [isInteger, pairIn, exists] = [isInt32, unpackPair, hasPair];
  return (id, attrs, pair) => {
    if (id === 0 || !isInteger(attrs) || !isInteger(pair) || pair < 0) return false;
    const used = hasOwnPair ? pair : pairIn(attrs);
    if (used !== 0 && !exists(used)) return false;
    queue(id, attrs, pair);
    return true;
  };
}

export function fastMask<General extends Setter>(kind: number, general: General): General {
  const queued = attempt(kind);
  const fast: Setter = (attrs, opts) =>
    opts === undefined && queued(idOfStdscr(), attrs, 0) ? OK : general(attrs, opts);
  return fast as General;
}

export function fastWindowMask<General extends OnWindow<Setter>>(
  kind: number,
  general: General,
): General {
  const [queued, idOfWindow] = [attempt(kind), windowFinder()];
  const fast: OnWindow<Setter> = (win, attrs, opts) =>
    opts === undefined && queued(idOfWindow(win), attrs, 0) ? OK : general(win, attrs, opts);
  return fast as General;
}

export function fastPair(general: PairSetter): PairSetter {
  const queued = attempt(ATTR_AND_PAIR_SET);
  return (attrs, pair, opts) =>
    (opts ?? null) === null && queued(idOfStdscr(), attrs, pair) ? OK : general(attrs, pair, opts);
}

export function fastWindowPair(general: OnWindow<PairSetter>): OnWindow<PairSetter> {
  const [queued, idOfWindow] = [attempt(ATTR_AND_PAIR_SET), windowFinder()];
  return (win, attrs, pair, opts) =>
    (opts ?? null) === null && queued(idOfWindow(win), attrs, pair)
      ? OK
      : general(win, attrs, pair, opts);
}
