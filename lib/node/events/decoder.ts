// Turns input into events. The entry decides first; this adds what it does not list.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { COLS, escapeDelayChosen, ESCDELAY, LINES } from '../../core/variables.js';
import { REPLACEMENT_CHARACTER } from '../../text/byte-decoder.js';
import { levelOf } from '../../screen/handover/requests.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import type { ScreenState, WindowState } from '../../screen/state.js';
import { FOCUS, MOUSE, PASTE } from '../../screen/handover/modes.js';
import { KEY_MOUSE, KEY_RESIZE } from '../../curses/constants/keys.js';
import { ESC } from '../../curses/input/tokens.js';
import { legacyBytes } from '../../curses/input/legacy-keys.js';
import { takeMouseEvent } from '../../curses/input/mouse-queue.js';
import { readStep } from '../../curses/input/step.js';
import { mouseEvent, specialKeyEvent } from './describe.js';
import { parseKey } from './grammar.js';
import { characterEvent, modified, unknownKey } from './key-events.js';
import { KEYPAD_NAVIGATION } from './key-tables.js';
import { findTail } from './late-tail.js';
import { describeReport } from './mouse.js';
import { HeldKeys } from './releases.js';
import {
  isFromTerminal,
  isString,
  MAX_SEQUENCE_BYTES,
  openerOfC1,
  opensSequence,
  type SequenceScan,
  scanBody,
} from './scan.js';
import type { CursesEvent, FocusEvent, KeyEvent, KeyupEvent } from './types.js';

const DEFAULT_ESCAPE_DELAY_MS = 50;
/** After its first byte, a sequence is rarely typed by hand, so it may wait for a slow link. */
const SEQUENCE_TIMEOUT_MS = 500;
/**
 * For a string that looks like a person's typing. This is shorter than the time between two keys.
 */
const TYPING_TIMEOUT_MS = 100;
/** A paste whose end marker is lost ends after this much silence. */
const PASTE_TIMEOUT_MS = 2000;
const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const PASTE_END_START = /\x1b(?:\[(?:2(?:01?)?)?)?$/;
const PASTE_CHUNK_BYTES = 65536;
const FOCUS_REPORTS = ['\x1b[O', '\x1b[I'];

/** A waiter gets these only if it has asked for them. */
export type OptionalEvent = FocusEvent | KeyupEvent;
export type ReadResult =
  CursesEvent | OptionalEvent | { type: 'wait'; until: number } | { type: 'end' };

function timeoutAfter(length: number): number {
  const chosen = escapeDelayChosen || process.env.ESCDELAY !== undefined;
  const escapeDelay = chosen ? ESCDELAY : DEFAULT_ESCAPE_DELAY_MS;
  return length === 1 ? escapeDelay : Math.max(escapeDelay, SEQUENCE_TIMEOUT_MS);
}

function timeoutFor(scan: SequenceScan): number {
  const likeTyping =
    isString(scan.opener) && /[a-z]/i.test(scan.body.slice(1)) && !isFromTerminal(scan);
  return likeTyping ? Math.max(timeoutAfter(1), TYPING_TIMEOUT_MS) : timeoutAfter(2);
}

function waitFor(buffer: InputBuffer, ms: number): ReadResult | undefined {
  const until = buffer.arrivedAt + ms;
  return !buffer.ended && performance.now() < until ? { type: 'wait', until } : undefined;
}

/** ESC, or a C1 control that opens a sequence: as a character, or as a byte that is none. */
function startsSequence(bytes: Bytes, valid: boolean): boolean {
  if (bytes === ESC) return true;
  if (!opensSequence(openerOfC1(bytes.charCodeAt(bytes.length - 1)))) return false;
  return valid ? native.decode(bytes) === bytes.slice(-1) : bytes.length === 1;
}

function focusEvent(screen: ScreenState, sequence: Bytes): FocusEvent | undefined {
  const index = FOCUS_REPORTS.indexOf(sequence);
  return index >= 0 && levelOf(screen, FOCUS) >= 0
    ? { type: 'focus', focused: index === 1 }
    : undefined;
}

/** The code that a key of the kitty protocol has without the protocol, if it has one. */
function legacyCode(win: WindowState, sequence: Bytes): number | undefined {
  const bytes = legacyBytes(win.screen.setup.terminal, sequence, true);
  if (!bytes) return undefined;
  const defined = bytes.includes('\0') ? 0 : native.key_defined(bytes);
  if (defined > 0) return defined;
  const withoutAlt = bytes.length > 1 && !/^\x1b[[O]./.test(bytes) ? bytes.replace(ESC, '') : bytes;
  if (withoutAlt.length > 2 && withoutAlt.startsWith(ESC)) return parseKey(withoutAlt)?.code;
  // ncurses knows the entry's Backspace key, and whether Return is read as a newline.
  return Math.abs(native.decodeKey(win.id, withoutAlt, true));
}

export class EventDecoder {
  /** An ESC has been taken as the Alt of the next key. */
  #alt = false;
  /** The bytes so far, while inside a paste. */
  #pasted: Bytes[] | undefined;
  /** While the rest of a sequence that passed the limit is dropped: its start. */
  #overlong: (SequenceScan & { eightBit: boolean }) | undefined;

  readonly #held = new HeldKeys();
  /** The start of a sequence that has timed out, until the next input. */
  #timedOut: Bytes = '';

  /** Never waits. */
  next(win: WindowState): ReadResult {
    const { screen } = win;
    const { buffer } = screen.input;
    const mouse = screen.modes.mouseMask !== 0 && levelOf(screen, MOUSE) < 0 ? 'any' : 'none';
    for (;;) {
      if (this.#pasted) return this.#continuePaste(buffer, this.#pasted);
      const dropping = this.#dropOverlong(buffer);
      if (dropping) return dropping;
      const isLeftToCaller = this.#timedOut === '' ? startsSequence : (): boolean => true;
      const step = readStep(win, { wide: true, timeoutAfter, isLeftToCaller, mouse });
      if (step.kind === 'end') return { type: 'end' };
      if (step.kind === 'wait') return { type: 'wait', until: step.until };
      let result: ReadResult | undefined;
      if (step.kind === 'key') result = this.#describe(screen, step.key, step.bytes ?? '');
      else if (this.#timedOut !== '') result = this.#rejoinTail(screen);
      else result = this.#takeEscape(win, step.length);
      if (result) return result;
    }
  }

  /** Puts the timed-out start back in front of the input, if the two make a report. */
  #rejoinTail(screen: ScreenState): ReadResult | undefined {
    const { buffer } = screen.input;
    const { state, bytes } = findTail(buffer, this.#timedOut, levelOf(screen, FOCUS) >= 0);
    const timeout = /^\x1b\[(<|20)/.test(bytes) ? SEQUENCE_TIMEOUT_MS : TYPING_TIMEOUT_MS;
    const wait = state === 'open' ? waitFor(buffer, timeout) : undefined;
    if (wait) return wait;
    if (state === 'whole') buffer.putBack(this.#timedOut);
    this.#timedOut = '';
    return undefined;
  }

  #describe(screen: ScreenState, key: number, bytes: Bytes): ReadResult | undefined {
    if (bytes !== '') this.#timedOut = '';
    if (key === -KEY_RESIZE) return { type: 'resize', rows: LINES, cols: COLS };
    if (key === -KEY_MOUSE) {
      const event = takeMouseEvent();
      return event && mouseEvent(event);
    }
    if (key >= 0) return this.#withAlt(characterEvent(key));
    // Newer entries list the focus reports as keys.
    const focus = focusEvent(screen, bytes);
    if (focus && native.keyname(-key)?.startsWith('kx')) return focus;
    return this.#withAlt(specialKeyEvent(-key, bytes));
  }

  #withAlt(event: KeyEvent): KeyEvent {
    const alt = this.#alt;
    this.#alt = false;
    return alt ? modified(event, { alt }) : event;
  }

  #takeEscape(win: WindowState, length: number): ReadResult | undefined {
    const { buffer } = win.screen.input;
    const first = buffer.peek(length);
    const eightBit = first !== ESC;
    const opener = eightBit ? openerOfC1(first.charCodeAt(length - 1)) : buffer.peek(2).charAt(1);
    if (opener === '') {
      const wait = waitFor(buffer, timeoutAfter(1));
      if (!wait) this.#timedOut = ESC;
      return wait ?? this.#takeAsKey(buffer, ESC);
    }
    if (opener === ESC) return this.#takeDoubleEscape(buffer);
    if (opensSequence(opener)) {
      const scan = scanBody(buffer, opener, eightBit ? length : 2, { eightBit });
      if (scan.state === 'whole') return this.#takeSequence(win, scan);
      const wait = scan.state === 'open' && waitFor(buffer, timeoutFor(scan));
      if (wait) return wait;
      if (scan.state === 'long') this.#overlong = { ...scan, eightBit };
      const isCutOff = scan.state === 'long' || isFromTerminal(scan);
      const isAltBracket = !eightBit && scan.state === 'open' && opener + scan.body === '[';
      if (scan.state === 'open' && (isCutOff || isAltBracket))
        this.#timedOut = ESC + opener + scan.body;
      if (isCutOff) return this.#takeCutOff(buffer, scan);
      if (isAltBracket)
        return modified(characterEvent(buffer.take(2).charCodeAt(1)), { alt: true });
    }
    if (eightBit) return this.#takeAsKey(buffer, first);
    buffer.take(1);
    this.#alt = true;
    return undefined;
  }

  #takeAsKey(buffer: InputBuffer, bytes: Bytes): KeyEvent {
    const text = native.decode(buffer.take(bytes.length));
    return this.#withAlt(characterEvent(text.codePointAt(0) ?? REPLACEMENT_CHARACTER));
  }

  #takeCutOff(buffer: InputBuffer, { opener, body, length }: SequenceScan): KeyEvent | undefined {
    const bytes = buffer.take(length);
    return opener === '[' && /^[<M]/.test(body) ? undefined : this.#withAlt(unknownKey(bytes));
  }

  /** The first ESC is Alt if a key's sequence follows, and otherwise the Escape key. */
  #takeDoubleEscape(buffer: InputBuffer): ReadResult | undefined {
    const opener = buffer.peek(3).charAt(2);
    if (opener === '') return waitFor(buffer, timeoutAfter(1)) ?? this.#takeAsKey(buffer, ESC);
    if (isString(opener)) return this.#takeAsKey(buffer, ESC);
    const { state, body } = scanBody(buffer, opener, 3);
    const wait = state === 'open' && waitFor(buffer, timeoutAfter(2));
    if (wait) return wait;
    if (state !== 'whole' || !parseKey(ESC + opener + body)) return this.#takeAsKey(buffer, ESC);
    buffer.take(1);
    this.#alt = true;
    return undefined;
  }

  #takeSequence(win: WindowState, scan: SequenceScan): ReadResult | undefined {
    const { opener, body, length, report } = scan;
    const { screen } = win;
    const { buffer } = screen.input;
    const bytes = buffer.take(length);
    const sequence = ESC + opener + body;
    if (sequence === PASTE_START && levelOf(screen, PASTE) >= 0) this.#pasted = [];
    if (sequence === PASTE_START || sequence === PASTE_END) return undefined;
    if (report) return describeReport(screen, report);
    const navigation = screen.setup.facts.keypadNavigates ? KEYPAD_NAVIGATION[sequence] : undefined;
    const key = parseKey(navigation ?? sequence);
    if (key === null) return this.#held.release(sequence, (press) => legacyCode(win, press));
    if (opener === '[' && /^<.*m$/i.test(body)) return undefined;
    if (key && screen.setup.terminal.features.keys)
      key.code = legacyCode(win, sequence) ?? key.code;
    if (key) this.#held.notePress(sequence, key);
    return focusEvent(screen, sequence) ?? this.#withAlt(key ?? unknownKey(bytes));
  }

  #dropOverlong(buffer: InputBuffer): ReadResult | undefined {
    if (!this.#overlong) return undefined;
    const { opener, body, eightBit } = this.#overlong;
    buffer.peek(MAX_SEQUENCE_BYTES);
    const { state, length } = scanBody(buffer, opener, 0, { eightBit, body: body.slice(0, 8) });
    buffer.take(length);
    if (state === 'long') return { type: 'wait', until: 0 };
    const wait = state === 'open' ? waitFor(buffer, timeoutAfter(2)) : undefined;
    if (!wait) this.#overlong = undefined;
    return wait;
  }

  #continuePaste(buffer: InputBuffer, pasted: Bytes[]): ReadResult {
    const bytes = buffer.peek(PASTE_CHUNK_BYTES);
    const end = bytes.indexOf(PASTE_END);
    const wait = end < 0 ? waitFor(buffer, PASTE_TIMEOUT_MS) : undefined;
    if (end < 0 && (wait || bytes.length === PASTE_CHUNK_BYTES)) {
      // The last few bytes stay, as they may be the start of the end marker.
      pasted.push(buffer.take(Math.max(bytes.length - PASTE_END.length, 0)));
      return wait && bytes.length < PASTE_CHUNK_BYTES ? wait : { type: 'wait', until: 0 };
    }
    if (end < 0) this.#timedOut = PASTE_END_START.exec(bytes)?.[0] ?? '';
    pasted.push(buffer.take(end < 0 ? bytes.length - this.#timedOut.length : end));
    buffer.take(PASTE_END.length);
    this.#pasted = undefined;
    return { type: 'paste', text: native.decode(pasted.join('')).replace(/\r\n?/g, '\n') };
  }
}
