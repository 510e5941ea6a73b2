// Arguments for each call of a test terminal, but for the two that rounds make themselves.
import { KEYS, type Values } from './values.ts';

const MODIFIERS = ['ctrl+', 'alt+', 'shift+', '+'];
const NAMES = [
  'a',
  'A',
  '世',
  '+',
  '[',
  '',
  'up',
  'f5',
  'f63',
  'enter',
  'tab',
  'escape',
  'nonsense',
];
const none = () => [];

export const KIT_CALLS: Record<string, (values: Values) => unknown[]> = {
  send: (values) => [values.join(KEYS)],
  press: (values) => values.some(3, () => values.join(MODIFIERS, 2) + values.pick(NAMES)),
  click: (values) => [values.below(13), values.number(), { button: values.below(7) }],
  paste: (values) => [values.join([...KEYS, 'word '])],
  waitFor: (values) => [
    values.pick(['one', '', /世|\d/g, (text) => text.includes('a')]),
    { timeout: 0 },
  ],
  cell: (values) => [values.number(), values.number()],
  text: none,
  cursor: none,
  snapshot: none,
  svg: none,
  output: none,
};
