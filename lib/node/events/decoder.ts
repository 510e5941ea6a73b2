// Turns input into events. It adds what terminfo has no entry for: Alt, pastes, unknown sequences.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { ERR } from '../../core/status.js';
import { COLS, escapeDelayChosen, ESCDELAY, LINES } from '../../core/variables.js';
import { InputBuffer } from '../../screen/input-buffer.js';
import { ScreenState, WindowState } from '../../screen/state.js';
import { levelOf, PASTE } from '../../screen/terminal-modes.js';
import { KEY_MOUSE, KEY_RESIZE } from '../../curses/constants/keys.js';
import { takeMouseEvent } from '../../curses/input/mouse-queue.js';
import { ESC } from '../../curses/input/framing.js';
import { readStep } from '../../curses/input/step.js';
import { characterEvent, keyEvent, mouseEvent, specialKeyEvent } from './describe.js';
import type { CursesEvent } from './types.js';

const DEFAULT_ESCAPE_DELAY_MS = 50;
/** Past its first byte a sequence is hardly typing, so it can afford a slow link. */
const SEQUENCE_PATIENCE_MS = 500;
const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const PASTE_CHUNK_BYTES = 65536;
const MAX_SEQUENCE_BYTES = 64;
const WHOLE_SEQUENCE = /^\x1b(?:\[[ -?]*|O[\d;]*)[@-~]$/;
const SEQUENCE_START = /^\x1b(?:\[[ -?]*|O[\d;]*)?$/;

export type Outcome = CursesEvent | { type: 'wait'; until: number } | { type: 'end' };

function patience(length: number): number {
  const chosen = escapeDelayChosen || process.env.ESCDELAY !== undefined;
  const escapeDelay = chosen ? ESCDELAY : DEFAULT_ESCAPE_DELAY_MS;
  return length === 1 ? escapeDelay : Math.max(escapeDelay, SEQUENCE_PATIENCE_MS);
}

export class EventDecoder {
  /** An ESC has been taken as the Alt of the next key. */
  #alt = false;
  /** The bytes so far, while inside a paste. */
  #pasted: Bytes[] | undefined;

  /** Never waits. */
  next(win: WindowState): Outcome {
    const { buffer } = win.screen.input;
    for (;;) {
      if (this.#pasted) return this.#continuePaste(buffer, this.#pasted);
      const step = readStep(win, { wide: true, patience, ownEscapes: true });
      if (step.kind === 'end') return { type: 'end' };
      if (step.kind === 'wait') return { type: 'wait', until: step.until };
      const outcome =
        step.kind === 'escape' ? this.#takeEscape(win.screen) : this.#describe(step.key);
      if (outcome) return outcome;
    }
  }

  #describe(key: number): CursesEvent | undefined {
    if (key === -KEY_RESIZE) return { type: 'resize', rows: LINES, cols: COLS };
    if (key === -KEY_MOUSE) {
      const event = takeMouseEvent();
      return event && mouseEvent(event);
    }
    const event = key < 0 ? specialKeyEvent(-key) : characterEvent(key);
    const alt = this.#alt;
    this.#alt = false;
    return alt ? { ...event, alt, text: '' } : event;
  }

  #takeEscape(screen: ScreenState): Outcome | undefined {
    const { buffer } = screen.input;
    let [length, bytes] = [1, ESC];
    while (bytes.length === length && length < MAX_SEQUENCE_BYTES && SEQUENCE_START.test(bytes)) {
      bytes = buffer.peek(++length);
    }
    if (WHOLE_SEQUENCE.test(bytes)) {
      buffer.take(bytes.length);
      if (bytes === PASTE_START && levelOf(screen, PASTE) >= 0) this.#pasted = [];
      return bytes === PASTE_START || bytes === PASTE_END ? undefined : keyEvent('unknown', ERR);
    }
    const until = buffer.arrivedAt + patience(bytes.length);
    if (bytes.length < length && !buffer.ended && performance.now() < until)
      return { type: 'wait', until };
    buffer.take(1);
    if (bytes === ESC || bytes.startsWith(ESC, 1)) return characterEvent(ESC.charCodeAt(0));
    this.#alt = true;
    return undefined;
  }

  #continuePaste(buffer: InputBuffer, pasted: Bytes[]): Outcome {
    const bytes = buffer.peek(PASTE_CHUNK_BYTES);
    const end = bytes.indexOf(PASTE_END);
    if (end < 0 && !buffer.ended) {
      // The last few bytes stay, as they may be the start of the end marker.
      pasted.push(buffer.take(Math.max(bytes.length - PASTE_END.length, 0)));
      return { type: 'wait', until: bytes.length === PASTE_CHUNK_BYTES ? 0 : Infinity };
    }
    pasted.push(buffer.take(end < 0 ? bytes.length : end));
    buffer.take(PASTE_END.length);
    this.#pasted = undefined;
    return { type: 'paste', text: native.decode(pasted.join('')).replace(/\r\n?/g, '\n') };
  }
}
