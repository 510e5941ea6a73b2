// While a screen lives the add-on handles the signals, because a listener in JavaScript never runs
// in a program that blocks. The application's listeners are called from here instead.
import { native } from '../../native/load.js';
import { INT_MAX } from '../../core/check.js';
import { OK } from '../../core/status.js';
import { updateScreen } from '../../text/update.js';
import { eraseResizedInline } from '../inline.js';
import { paint } from '../output/painter.js';
import { override } from '../override.js';
import { liveScreen, perScreen, type ScreenState } from '../state.js';
import { followTtySize } from '../tty-size.js';
import { enter, leave, Reason } from './owner.js';
import { hasTerminal } from './phase.js';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGABRT', 'SIGTSTP'] as const;
const HANDLED = [...INTERRUPTS, 'SIGWINCH', 'SIGCONT', 'SIGALRM', 'SIGUSR2'] as const;
/** A listener that has waited this long for the event loop runs at the end of a refresh. */
const LISTENER_DELAY_MS = 100;
/** A worker can be terminated only between native calls. */
const LONGEST_WORKER_SLEEP_MS = 100;

const LISTENER_METHODS =
  'on once addListener prependListener prependOnceListener off removeListener removeAllListeners'.split(
    ' ',
  );

const isBun = 'bun' in process.versions;
const isDeno = 'deno' in process.versions;

const numberOf = (name: NodeJS.Signals): number =>
  process.getBuiltinModule('node:os').constants.signals[name];
const setOf = (names: readonly NodeJS.Signals[]): number =>
  names.reduce((set, name) => set | (1 << numberOf(name)), 0);

const onMainThread = (): boolean => process.getBuiltinModule('node:worker_threads').isMainThread;

/** The signals whose listeners have yet to run, and when the first of them was seen. */
const undeliveredOf = perScreen(() => ({ signals: 0, since: 0 }));

/** Installs the add-on's handlers again. `added` is a signal that is about to get a listener. */
function installHandlers(added?: unknown): void {
  const isMainThread = onMainThread();
  const listened = HANDLED.filter((name) => name === added || process.listenerCount(name) > 0);
  // Deno always has a handler, so a worker cannot tell from it that the main thread listens.
  native.watchSignals(isMainThread ? setOf(listened) : 0, !isMainThread && !isDeno, isBun);
}

function listen(screen: ScreenState, event: string, listener: (name: unknown) => void): void {
  process.on(event, listener);
  screen.cleanups.push(() => process.off(event, listener));
}

/** The runtime installs its own handler for a signal's first listener, and removes it with the last. */
function watchListeners(screen: ScreenState): void {
  const isHandled = (name: unknown): boolean => HANDLED.some((handled) => handled === name);
  listen(screen, 'newListener', (name) => isHandled(name) && installHandlers(name));
  listen(screen, 'removeListener', (name) => isHandled(name) && installHandlers());
  if (!isBun && !isDeno) return;
  // These two runtimes change the handler after those events, or without them.
  for (const method of LISTENER_METHODS) {
    const original = Reflect.get(process, method) as (...args: unknown[]) => unknown;
    override(screen, process, method, (...args: unknown[]) => {
      const result = original.apply(process, args);
      if (screen.id !== 0 && (args.length === 0 || isHandled(args[0]))) installHandlers();
      return result;
    });
  }
}

/** Handles signals and the exit of the process, until the screen closes. */
export function watchProcess(screen: ScreenState): void {
  const onExit = (): void => void leave(screen, Reason.ENDWIN);
  const onWake = (): void => {
    if (screen.id !== 0) deliverSignals(screen);
    screen.events.emit('wake');
  };

  installHandlers();
  watchListeners(screen);
  // Bun prints an uncaught error before the 'exit' event.
  if (isBun) {
    listen(screen, 'uncaughtExceptionMonitor', () => {
      if (process.listenerCount('uncaughtException') === 0) onExit();
    });
  }
  // First, so that other listeners and the stack trace print on the main screen.
  process.prependListener('exit', onExit);
  // Node swallows what a thread-safe function's callback throws.
  native.startWatcher(() => {
    process.nextTick(onWake);
  });
  screen.cleanups.push(() => {
    native.stopWatcher();
    process.off('exit', onExit);
  });
}

/** Resizes or repaints the screen for the signals that have come. Returns whether any has. */
export function applySignals(screen: ScreenState): boolean {
  const signals = native.takePendingSignals();
  if (signals === 0) return false;
  const undelivered = undeliveredOf(screen);
  if (undelivered.signals === 0) undelivered.since = performance.now();
  undelivered.signals |= signals;
  if (!hasTerminal(screen)) return true;
  if (signals & setOf(['SIGCONT'])) {
    // The shell has had the terminal; this pair sets every mode again and repaints.
    leave(screen, Reason.REPAINT);
    enter(screen, updateScreen);
  }
  if (signals & setOf(['SIGWINCH'])) {
    eraseResizedInline(screen);
    // A resize repaints soft labels, so it counts as an update.
    paint(screen, () => {
      // The terminal may have shrunk and grown back meanwhile, and so have lost part of the screen.
      if (followTtySize(screen) && !screen.inline) return OK;
      native.clearok(screen.curscr.id, true);
      return updateScreen();
    });
    // As in C, the signal is reported also when the size stays, unless the resize has to wait.
    screen.resized ||= !screen.resizeDeferred;
  }
  return true;
}

/**
 * Acts on the signals that have come, and runs their listeners, which may close the screen. True
 * if one of them should end a blocking read.
 */
export function deliverSignals(screen: ScreenState): boolean {
  if (screen.id !== 0) applySignals(screen);
  const undelivered = undeliveredOf(screen);
  const { signals } = undelivered;
  if (signals === 0) return false;
  undelivered.signals = 0;
  for (const name of HANDLED) {
    if (signals & setOf([name])) (process as NodeJS.EventEmitter).emit(name, name, numberOf(name));
  }
  // Bun removes a `once` listener, and with it the handler, without any notice.
  if (isBun && screen.id !== 0) installHandlers();
  return (signals & setOf(INTERRUPTS)) !== 0;
}

/** Runs the listeners that have waited too long for the event loop. */
export function deliverOverdueSignals(screen: ScreenState): void {
  const { signals, since } = undeliveredOf(screen);
  const isOverdue = signals !== 0 && performance.now() > since + LISTENER_DELAY_MS;
  if (isOverdue && screen.callbackDepth === 0) deliverSignals(screen);
}

/** Blocks for at most `ms`, and until a signal or, if wanted, input. It may return early. */
export function sleep(ms: number, forInput: boolean): void {
  const arrivedAt = liveScreen?.input.buffer.arrivedAt;
  const untilPainting = liveScreen?.painter?.catchUp() ?? Infinity;
  // Keys may have been read together with a reply.
  if (liveScreen?.input.buffer.arrivedAt !== arrivedAt) return;
  const timeout = Math.min(
    Math.max(Math.ceil(Math.min(ms, untilPainting)), 0),
    onMainThread() ? INT_MAX : LONGEST_WORKER_SLEEP_MS,
  );
  if (liveScreen) native.wait(timeout, forInput);
  else native.napms(timeout);
}
