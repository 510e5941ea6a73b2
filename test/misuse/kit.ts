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
const key = (values: Values) => values.join(MODIFIERS, 2) + values.pick(NAMES);
const none = () => [];
const wanted = (values: Values) => values.pick(['one', '', '世', /世|\d/g, /$/]);
const position = (values: Values) => [values.below(13), values.number()];
const mouseOptions = (values: Values) => ({
  button: values.below(7),
  [values.pick(['ctrl', 'alt', 'shift'])]: true,
  count: values.below(3),
  timeout: 0,
});

export const KIT_CALLS: Record<string, (values: Values) => unknown[]> = {
  send: (values) => [values.join(KEYS)],
  press: (values) => values.some(3, () => key(values)),
  keyDown: (values) => [key(values)],
  keyUp: (values) => [key(values)],
  click: (values) => [...values.pick([position(values), [wanted(values)]]), mouseOptions(values)],
  drag: (values) => [position(values), position(values), mouseOptions(values)],
  hover: position,
  find: (values) => [wanted(values)],
  settled: (values) => [{ quiet: values.below(2), timeout: 0 }],
  paste: (values) => [values.join([...KEYS, 'word '])],
  waitFor: (values) => [
    values.pick(['one', '', /世|\d/g, (text) => text.includes('a')]),
    { timeout: 0 },
  ],
  cell: (values) => [values.number(), values.number()],
  link: position,
  underlineColor: position,
  text: (values) => [{ scrollback: values.below(2) === 0 }],
  cursor: none,
  snapshot: none,
  svg: none,
  output: none,
  recording: none,
  title: none,
  clipboard: none,
  modes: none,
};
