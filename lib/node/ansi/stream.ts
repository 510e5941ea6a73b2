import type { Writable } from 'node:stream';
import { checkFlag, checkObject } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { checkWindow } from '../../screen/state.js';
import type { AddAnsiOptions } from './add-ansi.js';
import { StyledParser } from './styled-parser.js';
import { outputOf } from './window-output.js';

/**
 * Returns a stream that draws what is written to it as `addAnsi` does, such as the output of a
 * child process. The bytes must be UTF-8, and may be cut anywhere between writes.
 *
 * The stream emits `'draw'` after it has drawn, and never refreshes. Once the window has been
 * deleted, it discards what it is given.
 *
 * @param win - The window to draw in, starting at its cursor. Call `scrollok` on it, or output past
 *   its last row is discarded.
 * @param options - With `links`, the output's hyperlinks are kept.
 * @returns A writable stream.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 * @example
 * ```ts
 * import { spawn } from 'node:child_process';
 *
 * scrollok(win, true);
 * const output = ansiStream(win).on('draw', () => wrefresh(win));
 * spawn('ls', ['-l', '--color=always']).stdout.pipe(output);
 * ```
 */
export function ansiStream(win: WINDOW, options: Pick<AddAnsiOptions, 'links'> = {}): Writable {
  const state = checkWindow('ansiStream', win);
  const { links = false } = checkObject('ansiStream', 'options', options);
  const parser = new StyledParser().restart(checkFlag('ansiStream', 'options.links', links));
  const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
  const stream = new (process.getBuiltinModule('node:stream').Writable)({
    write(chunk: Buffer, _encoding, done) {
      const draws = state.id !== 0;
      if (draws) outputOf(state).addPiece(parser.feed(decoder.write(chunk)));
      finish(draws, done);
    },
    final(done) {
      const draws = state.id !== 0 && outputOf(state).endStream(parser.feed(decoder.end()));
      finish(draws, done);
    },
  });
  function finish(hasDrawn: boolean, done: () => void): void {
    try {
      if (hasDrawn) stream.emit('draw');
    } finally {
      done();
    }
  }
  return stream;
}
