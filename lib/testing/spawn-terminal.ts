// A terminal for any program, in a process of its own.
import { native } from '../native/load.js';
import { rangeError, typeError } from '../core/check.js';
import { BaseTerminal, type InputKind } from './base-terminal.js';
import { Emulator, loadXterm, type XtermModule } from './emulator.js';
import type { PictureCell, Picture } from './picture.js';
import { cannotStart, checkProgram, type Program } from './program.js';
import type { TextRow } from './search.js';
import { checkSetup, type Setup } from './setup.js';
import { requireEmulated } from './terminal-type.js';
import type { ExitStatus, SpawnedTerminal, SpawnOptions } from './types.js';

const FN = 'spawnTerminal';
/** Node's readline waits this long for the rest of a sequence. */
const READLINE_ESCAPE_MS = 500;
/** ncurses waits a sixth of a second for a second click. */
const CLICK_MS = 170;
/** fzf and vim take two clicks on one cell within this time for a double click. */
const DOUBLE_CLICK_MS = 500;
const MARGIN_MS = 150;

const signals = (): [string, number][] =>
  Object.entries(process.getBuiltinModule('node:os').constants.signals);

class ProgramTerminal extends BaseTerminal implements SpawnedTerminal {
  protected readonly followsCursorMode = true;
  protected readonly readTimeoutMs = 2500;
  readonly #emulator: Emulator;
  readonly #escapeDelay: number;
  readonly #pid: number;
  #status: ExitStatus | undefined;
  #exited: Promise<ExitStatus> | undefined;

  constructor(program: Program, setup: Setup, xterm: XtermModule) {
    const { wrapsAtOnce } = requireEmulated(FN, setup.term, xterm);
    const emulator = new Emulator(xterm, setup.rows, setup.cols, (reply) => {
      this.pty.answer(reply);
    });
    if (wrapsAtOnce) emulator.wrapAtOnce();
    super(setup);
    this.#emulator = this.parser.display = emulator;
    this.#escapeDelay = Math.max(program.escapeDelay, READLINE_ESCAPE_MS);
    this.#pid = native.spawnOnPty(
      program.cwd,
      program.path,
      program.argv,
      program.env,
      this.pty.fd,
    );
    if (this.#pid < 0) {
      this.releasePty();
      const words = process.getBuiltinModule('node:util').getSystemErrorMap().get(this.#pid);
      throw cannotStart(program.command, words?.[1] ?? 'the system cannot run this kind of file');
    }
    this.pty.watch();
  }

  // The wait starts on first use, so that a forgotten program does not keep the tests running.
  get exited(): Promise<ExitStatus> {
    return (this.#exited ??= this.#untilExit());
  }

  async #untilExit(): Promise<ExitStatus> {
    while (this.#status === undefined) await this.pty.sleep(Infinity);
    return this.#status;
  }

  kill(signal: string | number = 'SIGTERM'): void {
    const number = signals().find((known) => known.includes(signal))?.[1];
    if (number === undefined) {
      const error = ['string', 'number'].includes(typeof signal) ? rangeError : typeError;
      throw error('kill', 'signal', "a signal, such as 'SIGINT'", signal);
    }
    this.#noteExit();
    try {
      if (this.#status === undefined) process.kill(this.#pid, number);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }

  #noteExit(): void {
    const [code, number] = this.pty.isOpen ? native.ptyExitStatus(this.pty.fd) : [];
    if (code === undefined) return;
    const name = signals().find((known) => known[1] === number)?.[0] ?? `SIG${number}`;
    this.#status = number === 0 ? { code, signal: null } : { code: null, signal: name };
    native.endPtySession(this.pty.fd);
    this.releasePty();
  }

  protected override get ending(): string | undefined {
    if (this.#status === undefined) return undefined;
    const { code, signal } = this.#status;
    return signal ? `the program was ended by ${signal}` : `the program exited (code ${code})`;
  }

  protected reportedCursor(): [y: number, x: number] {
    return this.#emulator.liveCursor();
  }

  protected afterWake(): void {
    // Noting an exit draws all the output that is left.
    if (!this.pty.isBehind) this.#noteExit();
  }

  protected pauseAfter(input: InputKind): number {
    if (input === 'key') return 1;
    if (input === 'repeated-click') return DOUBLE_CLICK_MS - CLICK_MS;
    return MARGIN_MS + (input === 'click' ? CLICK_MS : this.#escapeDelay);
  }

  protected changeSize(rows: number, cols: number): void {
    this.#emulator.resize(rows, cols);
    this.pty.resize(rows, cols);
  }

  protected picture(): Picture {
    return this.#emulator.picture();
  }

  protected textRows(withScrollback: boolean): TextRow[] {
    const screen = this.#emulator;
    return withScrollback ? screen.scrollback().concat(screen.textRows()) : screen.textRows();
  }

  protected row(y: number): PictureCell[] | undefined {
    return this.#emulator.row(y);
  }

  cursor(): [y: number, x: number] {
    this.takeOutput();
    return this.#emulator.cursor();
  }

  protected endApp(): void {
    this.takeOutput();
    // What the program draws as it ends must not replace its last frame.
    this.parser.display = undefined;
    if (this.pty.isOpen) native.endPtySession(this.pty.fd);
    this.#noteExit();
  }
}

/**
 * Starts any program as a child process on a new test terminal. It requires the package
 * `@xterm/headless`.
 *
 * @param command - The path of the program, or a name to look up in `PATH`. No shell is used.
 * @param args - The arguments of the program.
 * @param options - The type, size and theme of the terminal, and the program's environment and
 *   directory.
 * @returns A promise of the terminal, which you must close. Errors reject the promise.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If an option has an invalid value, such as 0 rows.
 * @throws {CursesError} `ERR_CURSES_CREATE` if the program cannot be started.
 * @throws {CursesError} `ERR_CURSES_TERMINAL` if `options.term` is unknown or cannot be emulated.
 * @throws {CursesError} `ERR_CURSES_LOAD` if `@xterm/headless` cannot be loaded.
 * @example
 * ```ts
 * const terminal = await spawnTerminal(process.execPath, ['app.js']);
 * await terminal.waitFor('Ready');
 * await terminal.press('q');
 * const { code } = await terminal.exited;
 * terminal.close();
 * ```
 */
export async function spawnTerminal(
  command: string,
  args: readonly string[] = [],
  options: SpawnOptions = {},
): Promise<SpawnedTerminal> {
  const setup = checkSetup(FN, options);
  const program = checkProgram(command, args, setup.term, options);
  return new ProgramTerminal(program, setup, await loadXterm());
}
