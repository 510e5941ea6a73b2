// What the package's side of the oracle draws on. Either way, its bytes end up in the file at `path`.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import loadAddon from 'node-gyp-build';
import { bindFunctions } from '../../lib/native/bind.ts';
import { ROOT } from '../support/compile.ts';

const native = bindFunctions(loadAddon(ROOT));

export function fileDevice(path: string) {
  const [output, input] = [openSync(path, 'w'), openSync('/dev/null', 'r')];
  return { output, input, close: () => [output, input].forEach((fd) => closeSync(fd)) };
}

/** The pty of `openTerminal`, bare: through that function, `use_env` would have no say. */
export function ptyDevice(path: string, rows: number, columns: number) {
  const fd = native.openPty();
  native.resizePty(fd, rows, columns);
  return {
    output: fd,
    input: fd,
    resize: (...size) => native.resizePty(fd, ...size),
    /** Returns once the keys can be read. */
    type(keys: string) {
      native.sendToPty(fd, Buffer.from(keys).toString('latin1'), 0);
      // The first wait may end for a signal that came earlier.
      native.wait(0, true);
      native.wait(-1, true);
    },
    close() {
      writeFileSync(path, native.takePtyOutput(fd, native.countPtyOutput(fd)), 'latin1');
      native.closePty(fd);
    },
  };
}
