// What is typed into each program. A step waits for its text to show, and then types its keys in one
// write, or resizes the terminal. `landmarks` are what the output must hold, so that two programs
// which go astray alike do not pass.

/** The capability behind each key that the scripts press. */
export const CAPABILITIES = {
  UP: 'kcuu1',
  DOWN: 'kcud1',
  LEFT: 'kcub1',
  RIGHT: 'kcuf1',
  BACKSPACE: 'kbs',
  F1: 'kf1',
  F2: 'kf2',
  F3: 'kf3',
  F4: 'kf4',
};
const [ERASE, KILL] = ['\x7f', '\x15'];
const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) & 0x1f);

export const SCRIPTS = {
  snake: ({ UP, DOWN, LEFT, RIGHT }) => ({
    steps: [['ready', `${RIGHT.repeat(12)}${LEFT}${DOWN}${LEFT}${UP}${DOWN}q`]],
    landmarks: [/oo|o@/],
  }),
  log: ({ LEFT }) => ({
    steps: [
      ['ready', `first\rsecx${ERASE}ond\rwrong${KILL}thirdd${LEFT}\r${'x'.repeat(45)}\rquit\r`],
    ],
    landmarks: [/6\.38% 世界 third/],
  }),
  viewer: ({ DOWN, RIGHT, F1 }) => ({
    steps: [['ready', `${DOWN}${DOWN}${F1}\x1b[6~${RIGHT}${RIGHT}${DOWN}q`]],
    landmarks: [/0x1f4/],
  }),
  blocks: ({ UP, LEFT, RIGHT, BACKSPACE, F1 }) => ({
    steps: [
      ['(try 1)', 'many\r'],
      ['(try 2)', `77${KILL}4x${BACKSPACE}2${ERASE}${ERASE}5\r`],
      ['piece 1.', `${UP}${LEFT.repeat(4)}`],
      ['piece 2.', `${RIGHT}ll${F1}${UP}${UP} `],
      ['piece 3.', `h${ctrl('L')}h`],
      ['piece 4.', `${UP}${RIGHT}`],
      ['piece 5.', ' '],
      ['piece 6.', 'q'],
      ['Your name:', `no${KILL}ab${BACKSPACE}c${ERASE}d${LEFT}${UP}lovelace\r`],
      ['(null)', ' '],
    ],
    landmarks: [/Four at once/, /KEY_F\(1\)/, /b\) alovelac/, /4 rows in \d\d ticks/],
  }),
  orders: ({ UP, DOWN, LEFT, RIGHT, BACKSPACE, F2, F3 }) => ({
    steps: [
      ['Main menu', `${UP}${DOWN}${DOWN}\r${UP}\r`],
      [
        'almonds',
        ` ${DOWN} ${RIGHT}${UP}${UP} ba${ctrl('N')}z${BACKSPACE} ${ctrl('F')}${LEFT}ri ${DOWN}\r`,
      ],
      ['freed', 'n\r'],
      [
        'Shipping',
        [
          `The long and winding shop${ctrl('A')}${ctrl('W')}${ctrl('E')}s\t`,
          `x900\t${ctrl('U')}12${DOWN}`,
          `2.5${UP}${DOWN}\t`,
          `r\to\t${UP}${ctrl('N')}\t`,
          `ab-1\t${ctrl('A')}${F3}AB\t`,
          `12\t34\t`,
          `leave it by the green door\rthanks${LEFT}${LEFT}${ctrl('D')}${BACKSPACE}${F2}`,
        ].join(''),
      ],
      ['comes to', `l\r\r${DOWN}\r`],
    ],
    landmarks: [/not today/, /\(null\)/, /3 café/, /0-2/, /Invalid/, /comes to 30\.00/, /AB-1/],
  }),
  reader: ({ UP, DOWN, LEFT, RIGHT, BACKSPACE, F1, F2, F3, F4 }) => ({
    steps: [
      ['F1 helps', `jj${DOWN}${UP} k${RIGHT}${RIGHT}${LEFT}${LEFT}${F1}`],
      ['step outside', `x${F2}`],
      ['Find:', `stx${BACKSPACE}y${ERASE}${KILL}lanterm${LEFT}n\rnnma/${'z'.repeat(14)}\r`],
      ['Not found', `:top\r${F3}9${ERASE}60,3\r:42\r${F4}`],
      ['0x0010', `xm${UP}'aa`],
      ['Note:', `ab${BACKSPACE}c${ERASE}é世x${ERASE}界${ERASE}!\r`],
      ['Noted', `${ctrl('G')}!`],
      ['Back inside', { rows: 18, cols: 70 }],
      ['Resized', `j${F3}999\r`],
      ['100%', 'q'],
    ],
    landmarks: [/That is no number/, /A mark is a letter/, /aé世!/, /Outside, at line/],
  }),
};
