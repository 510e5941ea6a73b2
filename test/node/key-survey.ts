// Sends each common entry's keys while TERM names each of the others. Run it to print the figure.
// With ncurses-term 6.4, events decodes 13,291 of 13,348 keys. The count excludes sequences that mean
// something else in the entry that TERM names.
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';

const ENTRIES = `xterm-256color tmux-256color screen-256color linux rxvt rxvt-unicode-256color putty
  konsole vte-256color iTerm2.app nsterm ms-terminal st-256color alacritty kitty vt220`.split(
  /\s+/,
);
const KEYS = {
  kcuu1: 'up',
  kcud1: 'down',
  kcub1: 'left',
  kcuf1: 'right',
  khome: 'home',
  kend: 'end',
  kpp: 'pageup',
  knp: 'pagedown',
  kich1: 'insert',
  kdch1: 'delete',
  kbs: 'backspace',
  kent: 'enter',
  kcbt: 'S-tab',
};
for (let number = 1; number <= 12; number++) KEYS[`kf${number}`] = `f${number}`;
const MODIFIABLE = {
  UP: 'up',
  DN: 'down',
  LFT: 'left',
  RIT: 'right',
  HOM: 'home',
  END: 'end',
  PRV: 'pageup',
  NXT: 'pagedown',
  IC: 'insert',
  DC: 'delete',
};
for (const [capability, name] of Object.entries(MODIFIABLE)) {
  for (const [suffix, held] of Object.entries({
    '': 'S-',
    3: 'M-',
    4: 'M-S-',
    5: 'C-',
    6: 'C-S-',
    7: 'C-M-',
  }))
    KEYS[`k${capability}${suffix}`] = held + name;
}

export const spell = ({ ctrl, alt, shift, name }) =>
  `${ctrl ? 'C-' : ''}${alt ? 'M-' : ''}${shift ? 'S-' : ''}${name}`;

async function under(term, act) {
  const terminal = openTerminal({ term });
  try {
    c.initscr();
    c.raw();
    c.noecho();
    c.keypad(c.stdscr, true);
    return await act(terminal);
  } finally {
    terminal.close();
  }
}

/** Whether the entry has another use for these bytes, or for their start. */
function conflicts(own, bytes, name) {
  if (own.some((key) => key.bytes === bytes && key.name === name)) return false;
  return [...bytes].some((_, end) => c.key_defined(bytes.slice(0, end + 1)) > 0);
}

export async function survey() {
  const keysOf = new Map();
  for (const term of ENTRIES) {
    const read = () =>
      Object.entries(KEYS).map(([capability, name]) => ({ name, bytes: c.tigetstr(capability) }));
    keysOf.set(
      term,
      (await under(term, read)).filter(({ bytes }) => typeof bytes === 'string'),
    );
  }
  const result = { sent: 0, understood: 0, missed: new Set() };
  for (const term of ENTRIES) {
    await under(term, async (terminal) => {
      for (const sender of ENTRIES.filter((other) => other !== term)) {
        for (const { bytes, name } of keysOf.get(sender)) {
          if (conflicts(keysOf.get(term), bytes, name)) continue;
          terminal.send(`${bytes}\x01\x01\x01\x02`);
          const seen = [];
          while (seen.at(-1) !== 'C-b') seen.push(spell(await c.nextEvent()));
          result.sent++;
          if (seen.length === 5 && seen[0] === name) result.understood++;
          else result.missed.add(`${sender} ${name} ${JSON.stringify(bytes)}`);
        }
      }
    });
  }
  return result;
}

if (process.argv[1] === import.meta.filename) {
  const { sent, understood, missed } = await survey();
  console.log(`${[...missed].join('\n')}\n${understood} of ${sent} understood`);
}
