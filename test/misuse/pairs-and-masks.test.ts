// Every function that takes a pair or a mask checks it. The functions are found by their types in
// test/api.snapshot, so a new one is covered as soon as `npm run docs` has run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { failureOf } from '../support/screen.ts';
import { FUNCTIONS, library } from './api.ts';
import { tameValues, withFurnishedScreen } from './tame-calls.ts';

const NOT_INTEGERS = [0.5, NaN, 2 ** 32, true];
const SCREEN = { term: 'xterm', labels: true };
/** xterm has 64 pairs. */
const MISSING_PAIR = 200;
/** These never draw with the pair, so the terminal need not have it. */
const USES_NO_PAIR = /off$|^(COLOR_PAIR|PAIR_NUMBER|[gs]etcchar|w?unctrl|ungetch|set_\w+_pad)$/;

const same = (value) => value;
const cell = (members) => ({ text: 'x', attrs: 0, pair: 0, ...members });
const event = (bstate) => ({ id: 0, x: 0, y: 0, z: 0, bstate });

/** By a parameter's name and type: how to put a mask, a mask that may include a pair, or a pair in it. */
const CARRIERS = [
  [/^\w+: PairNumber\b|^pair: number/, { pair: same }],
  [/^\w+: attr_t\b|^attrs?: number/, { packed: same }],
  [/^\w+: mmask_t\b|^mask: number/, { mask: same }],
  [/^\w+: MEVENT\b/, { mask: event }],
  [/^\w+: Character\b/, { packed: (mask) => (Number.isInteger(mask) ? mask + 120 : mask) }],
  [/^\w+: Characters\b/, { packed: (mask) => [Number.isInteger(mask) ? mask + 120 : mask] }],
  [/cchar_t\[\]/, { mask: (attrs) => [cell({ attrs })], pair: (pair) => [cell({ pair })] }],
  [
    /^\w+: (cchar_t|LineCell)\b/,
    { mask: (attrs) => cell({ attrs }), pair: (pair) => cell({ pair }) },
  ],
];
const carrierOf = ({ name, type }) =>
  CARRIERS.find(([pattern]) => pattern.test(`${name}: ${type}`))?.[1] ?? {};

/** Arguments that no check refuses, so that a call reaches the check of any one of them. */
function goodArguments(values, entry) {
  const tame = values.argumentsFor(entry);
  return entry.parameters.map((parameter, index) => {
    const [carry] = Object.values(carrierOf(parameter));
    if (parameter.optional || parameter.rest) return undefined;
    if (parameter.handle === 'WINDOW')
      return values.pool.WINDOW.find((win) => c.is_pad(win) === entry.name.startsWith('p'));
    return carry ? carry(0) : parameter.name === 'text' ? 'x' : tame[index];
  });
}

/** Gives `advice` for each parameter of this kind for which `passes` is false. */
function faultsOf(t, kind, advice, passes) {
  const values = tameValues(t);
  const takers = FUNCTIONS.flatMap((entry) =>
    entry.parameters.flatMap((parameter, index) => {
      const carry = carrierOf(parameter)[kind];
      return carry ? { entry, index, carry } : [];
    }),
  );
  assert.ok(takers.length > 0);
  return takers.flatMap(({ entry, index, carry }) => {
    const call = (value) =>
      library[entry.name](...goodArguments(values, entry).with(index, carry(value)));
    return withFurnishedScreen(values, () => passes(entry, call), SCREEN)
      ? []
      : `${entry.name} must pass its ${entry.parameters[index].name} to ${advice}`;
  });
}

const refuses =
  (wrongValues) =>
  ({ name }, call) => {
    // If this threw too, the errors below could be about another argument.
    call(1);
    return wrongValues.every((value) => {
      try {
        call(value);
        return false;
      } catch (error) {
        const expected = typeof value === 'number' ? RangeError : TypeError;
        return error instanceof expected && error.message.startsWith(`${name}: `);
      }
    });
  };

test('every function refuses a mask that is no integer of 32 bits', (t) => {
  const faults = ['mask', 'packed'].flatMap((kind) =>
    faultsOf(t, kind, 'checkMask (lib/core/check.ts)', refuses(NOT_INTEGERS)),
  );
  assert.deepEqual(faults, []);
});

test('every function refuses what is a pair on no terminal', (t) => {
  const faults = faultsOf(
    t,
    'pair',
    'checkPair (lib/core/pair.ts)',
    refuses([...NOT_INTEGERS, -1]),
  );
  assert.deepEqual(faults, []);
});

test('every function that draws with a pair notices one that the terminal lacks', (t) => {
  const advice =
    'lacksPair (lib/core/pair.ts). If it never draws with the pair, add it to USES_NO_PAIR';
  const notices = ({ name }, act) =>
    USES_NO_PAIR.test(name) || failureOf(act)[1]?.includes(`no pair ${MISSING_PAIR}`);
  // A pair that is given beside a mask replaces the pair in it.
  const needsPair = ({ parameters }) =>
    parameters.some(({ name, optional }) => name === 'pair' && !optional);
  const faults = [
    faultsOf(t, 'pair', advice, (entry, call) => notices(entry, () => call(MISSING_PAIR))),
    faultsOf(
      t,
      'packed',
      advice,
      (entry, call) => needsPair(entry) || notices(entry, () => call(c.COLOR_PAIR(MISSING_PAIR))),
    ),
  ];
  assert.deepEqual(faults.flat(), []);
});
