// Seeded nonsense for the test kit's parser of output. RUNS and SEED make this long.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { spawnPrinter } from '../support/printer.ts';

const PIECES = [
  ...['\x1b', '\x1b[', '\x1b[?', '\x1b[>', '\x1b[<', '\x1b[=', '\x1b]', '\x1b\\', '\x07', '\x18'],
  ...[
    '\x1b[?2026h',
    '\x1b[?2026l',
    '\x1b[?1049h',
    '\x1b[?1003h',
    '\x1b[>1u',
    '\x1b[22t',
    '\x1b[23t',
  ],
  ...['\x1b]2;', '\x1b]52;c;', '\x1b]4;', '\x1b]11;?', '\x1b]P', '\x1b[6n', '\x1b[3 q', '\x1b[3J'],
  ...[
    '0',
    '1',
    '4',
    '18',
    '99999',
    ';',
    '?',
    ' ',
    'h',
    'l',
    'm',
    'n',
    't',
    'u',
    'aGk=',
    '世',
    '’',
    '\r\n',
  ],
];

test('any output has the same effect, however it is split', async (t) => {
  const { terminal, print } = await spawnPrinter(t, { rows: 4, cols: 12 });
  const effectOf = (chunks) => {
    print('\x18\x1bc\x1b[?25h');
    for (let n = 0; n < 10; n++) print('\x1b]2;old\x07\x1b[22t');
    print('\x1b]52;c;\x07');
    for (const chunk of [...chunks, '\x18\x1b[?2026l']) {
      print(chunk);
      terminal.text();
    }
    const text = terminal.text({ scrollback: true });
    return [text, terminal.snapshot(), terminal.title(), terminal.clipboard(), terminal.modes()];
  };
  const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 24 });
  const property = fc.property(noise, fc.nat(), fc.nat(), (text, ...places) => {
    const bytes = Buffer.from(text);
    const [a, b] = places.map((at) => at % (bytes.length + 1)).sort((x, y) => x - y);
    const chunks = [bytes.subarray(0, a), bytes.subarray(a, b), bytes.subarray(b)];
    assert.deepEqual(effectOf(chunks), effectOf([bytes]));
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 300),
  });
});
