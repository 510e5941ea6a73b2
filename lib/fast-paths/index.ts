// The fast paths: replacements for a few native functions, with the same results and bytes.
// They are applied once, at load, and `NCURSESW_FAST_PATHS=0` leaves them out.
import type { NativeFunctions } from '../native/addon.js';
import { type AddonModule, bindFunctions } from '../native/bind.js';
import { predictCursor } from './cursor.js';
import { cachePairSearch } from './pair-search.js';
import { createQueue, queueAttributes, runQueueAroundCallbacks } from './queue.js';

/** What src-native/fast_paths exports. */
interface QueueModule {
  /** Runs the queue, and then does what the add-on's `call` does. */
  callAfterQueue: AddonModule['call'];
  /** Where the queue starts in the memory of the slots, in bytes. */
  queueOffset: number;
}

/** What src-native/fast_paths binds. */
export interface FastPathFunctions {
  checkWindowLayout: () => void;
  runQueue: () => void;
  storeText: NativeFunctions['waddstr'];
  storeWideText: NativeFunctions['waddwstr'];
}

export function bindWithFastPaths(addon: AddonModule): NativeFunctions {
  const { callAfterQueue, queueOffset } = addon as AddonModule & QueueModule;
  const core = bindFunctions(addon, callAfterQueue) as NativeFunctions & FastPathFunctions;
  const queue = createQueue(new Int32Array(addon.slots, queueOffset), core.runQueue);
  const { openScreen } = core;

  // Each replacement has taken the core's function before it is assigned over it.
  return Object.assign(core, {
    // wattron, wattroff, wattrset, wattr_set and wcolor_set
    ...queueAttributes(queue),
    // wmove, waddch, wadd_wch, getyx, getcury, getcurx and getmaxx
    ...predictCursor(core, queue),
    // setCallback and watchResumption
    ...runQueueAroundCallbacks(core, queue),
    // find_pair, and the functions that change its result
    ...cachePairSearch(core),
    waddstr: core.storeText,
    waddwstr: core.storeWideText,
    openScreen(type) {
      const screen = openScreen(type);
      if (screen !== 0) core.checkWindowLayout();
      return screen;
    },
  } satisfies Partial<NativeFunctions>);
}
