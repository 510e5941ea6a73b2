// The fast path of attrset and its kin: a live window, a signed mask, a pair that the terminal has
// and no `opts`. The change is queued, since it cannot fail, and so costs no native call of its own.
import type { Id } from '../../native/types.js';
import type { WINDOW } from '../../core/handle.js';
import { hasPair, unpackPair } from '../../core/pair.js';
import { ATTR_AND_PAIR_SET, queueRendition } from '../../core/slots.js';
import { OK } from '../../core/status.js';
import type { attr_t, PairNumber } from '../../core/types.js';
import { idOfStdscr, idOfWindow, isInt32 } from './target.js';

type Setter = (attrs: attr_t, opts?: null) => number;
type PairSetter = (attrs: attr_t, pair?: PairNumber, opts?: null) => number;
type OnWindow<Fn extends (...args: never[]) => number> = (
  win: WINDOW,
  ...args: Parameters<Fn>
) => number;

function queued(kind: number, id: Id, attrs: unknown, pair: unknown): boolean {
  if (id === 0 || !isInt32(attrs) || !isInt32(pair) || pair < 0) return false;
  if (!hasPair(kind === ATTR_AND_PAIR_SET ? pair : unpackPair(attrs))) return false;
  queueRendition(kind, id, attrs, pair);
  return true;
}

export function fastMask<General extends Setter>(kind: number, general: General): General {
  const fast: Setter = (attrs, opts) =>
    opts === undefined && queued(kind, idOfStdscr(), attrs, 0) ? OK : general(attrs, opts);
  return fast as General;
}

export function fastWindowMask<General extends OnWindow<Setter>>(
  kind: number,
  general: General,
): General {
  const fast: OnWindow<Setter> = (win, attrs, opts) =>
    opts === undefined && queued(kind, idOfWindow(win), attrs, 0) ? OK : general(win, attrs, opts);
  return fast as General;
}

export const fastPair =
  (general: PairSetter): PairSetter =>
  (attrs, pair, opts) =>
    (opts ?? null) === null && queued(ATTR_AND_PAIR_SET, idOfStdscr(), attrs, pair)
      ? OK
      : general(attrs, pair, opts);

export const fastWindowPair =
  (general: OnWindow<PairSetter>): OnWindow<PairSetter> =>
  (win, attrs, pair, opts) =>
    (opts ?? null) === null && queued(ATTR_AND_PAIR_SET, idOfWindow(win), attrs, pair)
      ? OK
      : general(win, attrs, pair, opts);
