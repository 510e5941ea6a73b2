import { checkObject, typeError } from '../core/check.js';
import { setEmojiAlignment } from '../text/emoji.js';
import {
  FEATURES,
  setModernOptions,
  wantsEmoji,
  type ModernOptions,
} from '../screen/terminal/modern.js';
import { liveScreen } from '../screen/state.js';

/**
 * The options of `useModernTerminal`. By default, `trueColor`, `highlights`, `sync` and `links`
 * are detected from the environment and the terminfo entry.
 */
export interface ModernTerminalOptions {
  /**
   * Uses 24-bit colour for `rgbColor`, `rgbPair` and `addAnsi`. Colours 0 to 255 still refer to the
   * palette.
   */
  trueColor?: boolean | undefined;
  /** Shows `A_STRIKEOUT`, `A_OVERLINE`, `A_UNDERCURL` and underline colours. */
  highlights?: boolean | undefined;
  /** Uses synchronized output, so that the terminal shows each update all at once. */
  sync?: boolean | undefined;
  /** Sends the hyperlinks of `setStyle`, `rgbPair` and `addAnsi`. */
  links?: boolean | undefined;
  /**
   * Keeps rows with emoji aligned, even if the terminal uses different widths for them. Default: on
   * in a UTF-8 locale.
   */
  emoji?: boolean | undefined;
  /**
   * Uses the kitty keyboard protocol, which can report keys such as Shift-Enter. Default: `false`.
   */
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
