// Follows the modes of an xterm.js, and adds those that it does not keep or does not show.

/** What a terminal is like before a program has changed anything. */
export const FRESH = {
  alternate: false,
  wraps: true,
  hidden: false,
  mouse: 'none',
  paste: false,
  focus: false,
  synchronizing: false,
  shape: 0,
  palette: false,
  title: '',
  savedTitles: 0,
  /** The depth of the kitty protocol's stack, on the main screen and on the alternate one. */
  keys: [0, 0],
  /** Pops that had no push. */
  strayPops: 0,
};

/** Returns a function that gives the state, in the form of `FRESH`. */
export function followState(emulator) {
  const state = structuredClone(FRESH);
  const isAlternate = () => emulator.buffer.active.type === 'alternate';
  const onCsi = (id, follow) =>
    emulator.parser.registerCsiHandler(id, (parameters) => (follow(parameters), false));
  const onOsc = (number, follow) =>
    emulator.parser.registerOscHandler(number, (text) => (follow(text), false));
  const popped = (depth) => (depth > 0 ? depth - 1 : (state.strayPops++, 0));

  for (const final of 'hl') {
    onCsi({ prefix: '?', final }, (modes) => {
      if (modes.includes(25)) state.hidden = final === 'l';
    });
  }
  onCsi({ prefix: '>', final: 'u' }, () => state.keys[+isAlternate()]++);
  onCsi({ prefix: '<', final: 'u' }, () => {
    state.keys[+isAlternate()] = popped(state.keys[+isAlternate()]);
  });
  onCsi({ intermediates: ' ', final: 'q' }, ([shape]) => (state.shape = shape));
  emulator.options.windowOptions = { pushTitle: true, popTitle: true };
  // The entry's own smcup saves the title too, with a third parameter.
  onCsi({ final: 't' }, ([action, , third]) => {
    if (third === undefined && action === 22) state.savedTitles++;
    if (third === undefined && action === 23) state.savedTitles = popped(state.savedTitles);
  });
  onOsc(2, (title) => (state.title = title));
  onOsc(4, () => (state.palette = true));
  onOsc(104, () => (state.palette = false));

  return () => ({
    ...structuredClone(state),
    alternate: isAlternate(),
    wraps: emulator.modes.wraparoundMode,
    mouse: emulator.modes.mouseTrackingMode,
    paste: emulator.modes.bracketedPasteMode,
    focus: emulator.modes.sendFocusMode,
    synchronizing: emulator.modes.synchronizedOutputMode,
  });
}
