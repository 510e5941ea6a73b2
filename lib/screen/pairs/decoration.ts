// What a pair can carry besides its two colours.
import { native } from '../../native/load.js';
import { OPEN_LINK } from '../handover/modes.js';
import { setMode } from '../handover/requests.js';
import type { ScreenState } from '../state.js';

export interface Decoration {
  /** A colour's number, or -1 for that of the text. */
  readonly underline: number;
  /** Printable ASCII, or empty for no link. */
  readonly address: string;
}

const CLOSING = { on: '', off: '\x1b]8;;\x1b\\' };

/** Returns as much of a decoration as the screen can show, or `undefined` if that is nothing. */
export function decorationOn(
  screen: ScreenState,
  underline: number,
  address: string,
): Decoration | undefined {
  if ((underline < 0 && address === '') || !screen.setup.hasMarkers) return undefined;
  const { links, underlineColor } = screen.setup.terminal.features;
  const shown = { underline: underlineColor ? underline : -1, address: links ? address : '' };
  if (shown.address !== '') setMode(screen, OPEN_LINK, CLOSING);
  return shown.underline < 0 && shown.address === '' ? undefined : shown;
}

export const decorationOf = (pair: number): Decoration => ({
  underline: native.pairUnderline(pair),
  address: native.pairAddress(pair),
});

/** Defining a pair that is known not to be on the screen saves a search of every cell. */
export function initPair(
  pair: number,
  fg: number,
  bg: number,
  decoration: Decoration | undefined,
  isUnseen: boolean,
): number {
  if (decoration)
    return native.initDecoratedPair(
      pair,
      decoration.address,
      decoration.underline,
      fg,
      bg,
      isUnseen,
    );
  return (isUnseen ? native.initUnseenPair : native.init_extended_pair)(pair, fg, bg);
}
