// Runs the application's functions from inside a native call, and lets no exception pass through C.
import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { perScreen, ScreenState } from '../../screen/state.js';
import { followTtySize } from '../../screen/tty-size.js';

type CallbackHandler = (event: number, value: number) => boolean;

export const callbacksOf = perScreen((screen) => {
  const state = { handlers: new Map<Id, CallbackHandler>(), thrown: [] as unknown[] };
  native.setCallback((id, event, value) => {
    screen.callbackDepth++;
    try {
      return state.handlers.get(id)?.(event, value) ?? false;
    } catch (error) {
      state.thrown.push(error);
      return false;
    } finally {
      screen.callbackDepth--;
    }
  });
  return state;
});

/** Makes a call that may call back. The first exception is thrown once ncurses has returned. */
export function allowingCallbacks<T>(screen: ScreenState, call: () => T): T {
  const state = callbacksOf(screen);
  const outer = state.thrown;
  const thrown: unknown[] = (state.thrown = []);
  let result: T;
  try {
    result = call();
  } finally {
    state.thrown = outer;
  }
  if (screen.resizeDeferred) followTtySize(screen);
  if (thrown.length > 0) throw thrown[0];
  return result;
}
