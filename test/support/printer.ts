import { closeSync, constants, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { scratchFolder } from './screen.ts';
import { spawn } from './spawn.ts';

/** A spawned terminal in raw mode, on which the test itself prints and reads. */
export async function spawnPrinter(t, options?) {
  const typed = `${scratchFolder(t)}/typed`;
  const script = 'stty raw -echo; tty; exec cat > "$0"';
  const terminal = await spawn(t, ['sh', '-c', script, typed], options);
  await terminal.waitFor(() => terminal.output().endsWith('\n'));
  const tty = openSync(terminal.output().trim(), constants.O_WRONLY | constants.O_NOCTTY);
  t.after(() => closeSync(tty));
  const print = (bytes) => writeFileSync(tty, bytes);
  print('\x1bc');
  let taken = 0;
  /** Returns what the program has read since the last call, with a character for each byte. */
  const input = async () => {
    terminal.output();
    terminal.send('\0\0');
    const read = () => (existsSync(typed) ? readFileSync(typed, 'latin1').slice(taken) : '');
    await terminal.waitFor(() => read().endsWith('\0\0'));
    const bytes = read();
    taken += bytes.length;
    return bytes.slice(0, -2);
  };
  return { terminal, print, input };
}
