import { checkObject, typeError } from '../core/check.js';
import { setEmojiAlignment } from '../text/emoji.js';
import { FEATURES, setModernOptions, wantsEmoji, type ModernOptions } from '../screen/modern.js';
import { liveScreen } from '../screen/state.js';

/**
 * The options of `useModernTerminal`. One left out is decided from the environment and the entry.
 */
export interface ModernTerminalOptions {
  /** `rgbColor` and `addAnsi` are exact, while colours 0 to 255 stay the palette's. */
  trueColor?: boolean | undefined;
  /** `A_STRIKEOUT`, `A_OVERLINE` and `A_UNDERCURL` are shown. */
  highlights?: boolean | undefined;
  /** Each update is sent as synchronized output. */
  sync?: boolean | undefined;
  /** Rows with emoji stay aligned, however the terminal counts their columns. */
  emoji?: boolean | undefined;
  /** The kitty keyboard protocol. It is off unless `true`. */
  keys?: boolean | undefined;
}

/**
 * Turns on features that many terminals support but their terminfo entries omit, such as 24-bit
 * colour. Call it before the screen opens.
 *
 * It applies to every screen that opens later, and to later calls of `setupterm`. After this call,
 * the `NO_COLOR` environment variable turns colour off.
 *
 * @param options - Turns individual features on or off. Setting an option other than `emoji` to
 *   `true` has no effect on a hardware terminal or the Linux console.
 * @throws {TypeError} If `options` is not an object, or an option is not a boolean.
 * @example
 * ```ts
 * useModernTerminal({ keys: true });
 * withScreen(() => {
 *   attr_set(A_STRIKEOUT, rgbPair('#ff6347', null));
 *   addstr('done');
 *   getch();
 * });
 * ```
 */
export function useModernTerminal(options: ModernTerminalOptions = {}): void {
  const fn = 'useModernTerminal';
  checkObject(fn, 'options', options);
  const checked: ModernOptions = {};
  for (const name of FEATURES) {
    const value: unknown = options[name];
    if (value !== undefined && typeof value !== 'boolean')
      throw typeError(fn, `options.${name}`, 'true, false or left out', value);
    checked[name] = value;
  }
  setModernOptions(checked);
  // Text is measured, and menu items are made, before a screen opens too.
  const applyEmojiOption = (): void => setEmojiAlignment(wantsEmoji());
  if (liveScreen) liveScreen.cleanups.push(applyEmojiOption);
  else applyEmojiOption();
}
