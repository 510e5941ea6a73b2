// Changes a screen's entry so that ncurses sends a marker for each colour, which the add-on replaces.
// That is quicker than ncurses's own way, and lets a pair carry a link and an underline colour.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { NUMBER_AT, type TerminfoEntry } from './compiled-entry.js';
import { PALETTE_SIZE, setStrings } from './derived-entry.js';
import type { TerminalState } from './terminal.js';

/** What the markers stand for: the entry's own two capabilities, and its count of colours. */
export type RealColors = [setaf: Bytes, setab: Bytes, colors: number];

const MAX_PAIRS = 1 << 16;
const isPlainSgr = (capability: Bytes): boolean => /^\x1b\[[^$]*m(?:%;)?$/.test(capability);

/** Returns `undefined` if the screen has no use for markers, or its entry is not a usual one. */
export function realColorsOf({ id, features }: TerminalState): RealColors | undefined {
  if (!features.trueColor && !features.links && !features.underlineColor) return undefined;
  const [setaf, setab] = [native.tigetstr(id, 'setaf') ?? '', native.tigetstr(id, 'setab') ?? ''];
  const [colors, pairs] = [native.tigetnum(id, 'colors'), native.tigetnum(id, 'pairs')];
  const isUsual =
    [setaf, setab].every(isPlainSgr) &&
    native.tigetstr(id, 'scp') === null &&
    colors >= 8 &&
    (features.trueColor || colors <= PALETTE_SIZE) &&
    pairs > 0 &&
    pairs <= MAX_PAIRS;
  return isUsual ? [setaf, setab, colors] : undefined;
}

export function addMarkers(entry: TerminfoEntry, [, , colors]: RealColors): void {
  // src-native/process/color_markers.h has the same two.
  setStrings(entry, { setaf: '\x1b\x01%p1%df', setab: '\x1b\x01%p1%db' });
  const { standard } = entry.numbers;
  // Each pair gets a colour of its own, for when it is decorated.
  standard[NUMBER_AT.colors] = colors + (standard[NUMBER_AT.pairs] ?? 0);
}
