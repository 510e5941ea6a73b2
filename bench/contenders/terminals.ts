// Drives a program on a pty, with the test kit or, if PEERS is set, with node-pty and xterm.js.
import type * as Xterm from '@xterm/headless';
import { frames, measure, report, requirePeer, workload } from './work.js';

interface Terminal {
  send(text: string): void;
  waitFor(text: string, options: { timeout: number }): Promise<void>;
  close(): unknown;
}
type Spawn = (command: string, args: string[]) => Terminal | Promise<Terminal>;

interface NodePty {
  spawn(...args: unknown[]): {
    onData(listener: (data: string) => void): void;
    onExit(listener: () => void): void;
    write(text: string): void;
    kill(): void;
  };
}

function peerSpawn(): Spawn {
  const nodePty = requirePeer('node-pty') as NodePty;
  const xterm = requirePeer('@xterm/headless') as typeof Xterm;
  return (command, args) => {
    const size = { rows: 24, cols: 80 };
    const screen = new xterm.Terminal({ ...size, allowProposedApi: true });
    const program = nodePty.spawn(command, args, size);
    let onDrawn = (): void => undefined;
    program.onData((data) => {
      screen.write(data, () => {
        onDrawn();
      });
    });
    const shows = (text: string): boolean => {
      const buffer = screen.buffer.active;
      return Array.from({ length: size.rows }, (_, y) => buffer.getLine(buffer.baseY + y)).some(
        (line) => line?.translateToString().includes(text),
      );
    };
    return {
      send: (text) => {
        program.write(text);
      },
      waitFor: (text) =>
        new Promise((resolve) => {
          onDrawn = () => {
            if (shows(text)) resolve();
          };
          onDrawn();
        }),
      // The kit's `close` also returns only when the program has ended.
      close: () =>
        new Promise<void>((resolve) => {
          program.onExit(resolve);
          program.kill();
          screen.dispose();
        }),
    };
  };
}

const spawn = process.env.PEERS ? peerSpawn() : (await import('ncursesw/testing')).spawnTerminal;
const WAIT = { timeout: 600_000 };

if (workload === 'spawn') {
  await measure(async () => {
    const script = 'printf "Name? "; read name; echo "Hello, $name"; read more';
    const terminal = await spawn('sh', ['-c', script]);
    await terminal.waitFor('Name?', WAIT);
    terminal.send('Ada\r');
    await terminal.waitFor('Hello, Ada', WAIT);
    await terminal.close();
  });
} else {
  const start = performance.now();
  const script = `yes ${'x'.repeat(70)} | head -c ${frames}000000; echo; echo END; read more`;
  const terminal = await spawn('sh', ['-c', script]);
  await terminal.waitFor('END', WAIT);
  await terminal.close();
  report((performance.now() - start) * 1000);
}
