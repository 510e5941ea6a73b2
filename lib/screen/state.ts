// Everything that belongs to one screen, and the one screen that is live.
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { handleError, liveResource, NativeResource } from '../core/handle.js';
import { fail } from '../core/status.js';
import { PendingInput } from './input/pending.js';
import { ExpectedReplies } from './input/replies.js';
import type { SizePolicy, TerminalState } from './terminal/terminal.js';
import type { TerminalFacts } from './terminal/known.js';

const { EventEmitter } = process.getBuiltinModule('node:events');

/** A panel, menu or form, which points at a window. */
export interface Widget {
  readonly kind: string;
  /** If its library still uses the window, says what to do before the window can be deleted. */
  adviceIfInUse(): string | undefined;
  /** Stops pointing at a window that is about to be deleted. */
  detachWindow(win: WindowState): void;
}

export class WindowState extends NativeResource<'WINDOW'> {
  /** The subwindows, panels, menus and forms that point at this window. */
  readonly users = new Set<WindowState | Widget>();
  /** The arguments of a pad's latest refresh. */
  lastView: number[] | undefined;

  constructor(
    id: Id,
    readonly screen: ScreenState,
    readonly parent: WindowState | null = null,
    /** Set for the windows that ncurses itself points at. */
    readonly role?: 'stdscr' | 'curscr' | 'newscr' | 'a ripped-off line',
  ) {
    super('WINDOW', id);
    parent?.users.add(this);
    screen.windows.set(id, this);
  }

  release(): number {
    if (this.role !== undefined)
      return fail('delwin', `this window is ${this.role}, which delscreen frees`);
    if (this.users.size > 0 && !this.#detachWidgets())
      return fail('delwin', 'the window has subwindows; delete them first');
    const result = native.delwin(this.id);
    this.parent?.users.delete(this);
    this.screen.windows.delete(this.id);
    this.screen.events.emit('wake');
    this.markDeleted();
    return result;
  }

  /** False if a subwindow is among them. */
  #detachWidgets(): boolean {
    const widgets = [...this.users].filter((user): user is Widget => user.kind !== 'WINDOW');
    if (widgets.length < this.users.size) return false;
    for (const widget of widgets) {
      const adviceIfInUse = widget.adviceIfInUse();
      if (adviceIfInUse === undefined) continue;
      throw new CursesError(
        'ERR_CURSES_IN_USE',
        `delwin: a ${widget.kind} uses this window. ${adviceIfInUse} first.`,
      );
    }
    for (const widget of widgets) widget.detachWindow(this);
    return true;
  }
}

export interface InlineOptions {
  rows: number;
  keepFrame: boolean;
}

/** What the facade keeps for a screen under the prompt. */
export interface InlineState {
  /** The height that was asked for, which the terminal may not have room for. */
  wantedRows: number;
  /** Whether the terminal can insert rows. */
  insertsRows: boolean;
  /** The terminal's row on which the screen begins, as asked when it had `count` rows drawn. */
  top?: { y: number; count: number } | undefined;
  /** When the terminal's size last changed. */
  resizedAt: number;
  /** Whether the terminal has confirmed the tty's width, which a serial line may not. */
  isWidthKnown?: boolean;
  /** A query has timed out, and no reply has come since. */
  isSilent?: boolean;
}

export interface ScreenSetup {
  id: Id;
  terminal: TerminalState;
  facts: TerminalFacts;
  /** Whether its pairs can carry links and underline colours. */
  hasMarkers: boolean;
  /** Rows taken by soft labels and ripped-off lines. */
  reservedRows: number;
  labelCount: number;
  filtered: boolean;
  isInPipeline: boolean;
  sizePolicy: SizePolicy;
  close: (screen: ScreenState) => void;
}

/** lib/screen/output/painter.ts describes these. */
export interface UpdatePainter {
  run(update: () => number): number;
  catchUp(): number;
  finish(): void;
}

interface ScreenEvents {
  /** Whoever waits for input should look again. */
  wake: [];
  /** The application has refreshed. */
  update: [];
  /** The screen is about to leave the terminal. */
  leave: [];
  /** The screen has the terminal again. */
  enter: [];
  /** The screen has changed size. */
  resize: [];
  /** The thread is about to block for the terminal's reply. */
  query: [];
}

export class ScreenState extends NativeResource<'SCREEN'> {
  /** Oldest first, so a subwindow comes after its parent. */
  readonly windows = new Map<Id, WindowState>();
  readonly stdscr: WindowState;
  readonly curscr: WindowState;
  readonly newscr: WindowState;
  /** Run newest first when the screen closes, while its windows still live. */
  readonly cleanups: (() => void)[] = [];
  /** What `perScreen` keeps. */
  readonly states: unknown[] = [];
  readonly modes = {
    echo: true,
    cooked: false,
    halfDelay: 0,
    hidesCursor: false,
    mouseMask: 0,
    saved: false,
  };
  /** Counts the refreshes and the reads, which refresh too. */
  updates = 0;
  readonly replies = new ExpectedReplies();
  input = new PendingInput(this.replies);
  /** How many hooks and field checks are running. Meanwhile ncurses is in the middle of a call. */
  callbackDepth = 0;
  /** The tty changed size during a callback. */
  resizeDeferred = false;
  /** The next read must report KEY_RESIZE. */
  resized = false;
  readonly events = new EventEmitter<ScreenEvents>().setMaxListeners(0);
  /** Absent for a full screen. */
  inline: InlineState | undefined;
  /** Absent if no update is ever put off. */
  painter: UpdatePainter | undefined;

  constructor(readonly setup: ScreenSetup) {
    super('SCREEN', setup.id);
    const [stdscr, curscr, newscr] = native.screenWindows();
    this.stdscr = new WindowState(stdscr, this, null, 'stdscr');
    this.curscr = new WindowState(curscr, this, null, 'curscr');
    this.newscr = new WindowState(newscr, this, null, 'newscr');
  }

  release(): void {
    this.setup.close(this);
  }
}

export let liveScreen: ScreenState | undefined;

export function setLiveScreen(screen: ScreenState | undefined): void {
  liveScreen = screen;
}

export function requireScreen(fn: string): ScreenState {
  if (liveScreen !== undefined) return liveScreen;
  throw noScreenError(fn);
}

const noScreenError = (fn: string): CursesError =>
  new CursesError(
    'ERR_CURSES_NO_SCREEN',
    `${fn}: no screen is open in this thread. Call initscr, newterm or withScreen first.`,
  );

export function requireNoScreen(fn: string, advice: string): void {
  if (liveScreen === undefined) return;
  throw new CursesError('ERR_CURSES_SCREEN_OPEN', `${fn}: a screen is already open. ${advice}.`);
}

export function checkWindow(fn: string, win: unknown, param = 'win'): WindowState {
  const resource = liveResource(win, 'WINDOW');
  if (resource !== undefined) return resource as WindowState;
  throw windowError(fn, param, win);
}

function windowError(fn: string, param: string, win: unknown): Error {
  // Before there is a screen, stdscr is null.
  const meansStdscr = (win === null || win === undefined) && liveScreen === undefined;
  return meansStdscr ? noScreenError(fn) : handleError(fn, param, win, 'WINDOW');
}

/** Refuses the two windows that every update needs to be the size and shape of the screen. */
export function refuseScreenImage(fn: string, win: WindowState): boolean {
  if (win.role !== 'curscr' && win.role !== 'newscr') return false;
  fail(fn, `${win.role} always covers the whole screen`);
  return true;
}

let kindsOfState = 0;

/** State that a higher layer keeps for each screen, made when first asked for. */
export function perScreen<T>(create: (screen: ScreenState) => T): (screen: ScreenState) => T {
  const index = kindsOfState++;
  return (screen) => (screen.states[index] ??= create(screen)) as T;
}
