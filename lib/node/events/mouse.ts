// The mouse of `events({ mouse })`: each report is an event at once, and `mousemask` has no say.
import type { Bytes } from '../../native/types.js';
import type { InputBuffer } from '../../screen/input/buffer.js';
import {
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  REPORT_MOUSE_POSITION,
} from '../../curses/constants/mouse.js';
import { ofButton, parseReport } from '../../curses/input/mouse-report.js';
import { mouseEvent } from './describe.js';
import { scanBody } from './scan.js';
import type { MouseEvent } from './types.js';

/** In the order of the levels of the terminal's mode. */
export const MOUSE_CHOICES = ['buttons', 'drag', 'move'] as const;

const CSI = '\x1b[';
const DECIMAL_REPORT = /^(<?)(\d{1,3});(-?\d{1,5});(-?\d{1,5})([Mm])$/;
const OFFSET = 32;
const [NO_BUTTON, MOTION, WHEEL] = [3, 32, 64];
/**
 * A few moves are all delivered, for an app that draws with them. This many waiting are a backlog.
 */
const BACKLOG = 4;
const BACKLOG_BYTES = 65536;
/** A limit, so that timers still run while reports never stop. */
const MAX_SKIPPED = 4096;

interface RawReport {
  code: number;
  x: number;
  y: number;
  final: string;
}

/** Past 223 a terminal sends 0, or lets the byte wrap. */
const x10Coordinate = (byte: number): number => (byte - OFFSET) & 0xff;

/** Reads what follows CSI, in the SGR, urxvt or X10 form. */
export function readReport(body: Bytes): RawReport | undefined {
  if (/^M[^]{3}$/.test(body)) {
    const [x, y] = [x10Coordinate(body.charCodeAt(2)), x10Coordinate(body.charCodeAt(3))];
    return { code: body.charCodeAt(1) - OFFSET, x, y, final: '' };
  }
  const [, sgr, code, x, y, final] = DECIMAL_REPORT.exec(body) ?? [];
  if (final === undefined) return undefined;
  const position = { x: Math.max(Number(x), 1), y: Math.max(Number(y), 1) };
  if (sgr) return { code: Number(code), ...position, final };
  return final === 'M' ? { code: Number(code) - OFFSET, ...position, final: '' } : undefined;
}

/** If a backlog of the same motion is waiting, takes it and returns the latest. */
function skipBacklog(buffer: InputBuffer, report: RawReport): RawReport {
  let [latest, end, count] = [report, 0, 0];
  while (count < MAX_SKIPPED && buffer.peek(end + CSI.length).slice(end) === CSI) {
    const { state, body, length } = scanBody(buffer, '[', end + CSI.length);
    const next = state === 'whole' ? readReport(body) : undefined;
    if (next?.code !== report.code) break;
    [latest, end] = [next, length];
    if (++count < BACKLOG) continue;
    buffer.take(end);
    end = 0;
    if (count === BACKLOG) buffer.peek(BACKLOG_BYTES);
  }
  return count < BACKLOG ? report : latest;
}

export class MouseDecoder {
  /** The older forms do not say which button was released. */
  readonly #held: number[] = [];

  /**
   * Returns `undefined` for what this level does not ask for, or a button that events have no name
   * for.
   */
  describe(buffer: InputBuffer, report: RawReport, level: number): MouseEvent | undefined {
    const { code } = report;
    if (code < 0) return undefined;
    const moved = code < WHEEL && (code & MOTION) !== 0;
    const { x, y, final } = moved ? skipBacklog(buffer, report) : report;
    const parsed = parseReport(`<${code};${x};${y}${final || 'M'}`);
    const at = (bits: number): MouseEvent =>
      mouseEvent({ id: 0, x: parsed.x, y: parsed.y, z: 0, bstate: bits | parsed.modifiers });
    const { action, button } = parsed;
    if (moved) {
      const wanted = level >= MOUSE_CHOICES.indexOf(button === 0 ? 'move' : 'drag');
      return wanted ? { ...at(REPORT_MOUSE_POSITION), button } : undefined;
    }
    if (code < WHEEL && (code & NO_BUTTON) === NO_BUTTON)
      return at(ofButton(this.#held.pop() ?? 1, BUTTON1_RELEASED));
    if (action === 'move') return undefined;
    if (action === 'press' && !final && !this.#held.includes(button)) this.#held.push(button);
    return at(ofButton(button, action === 'release' ? BUTTON1_RELEASED : BUTTON1_PRESSED));
  }
}
