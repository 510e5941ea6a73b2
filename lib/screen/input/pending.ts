import type { MEVENT } from '../../core/types.js';
import { InputBuffer } from './buffer.js';
import type { ExpectedReplies } from './replies.js';

export interface MouseReport {
  /** `other` is anything done with a button that curses lacks. */
  action: 'press' | 'release' | 'wheel' | 'move' | 'other';
  /** 1 to 3, or 4 and 5 for the wheel. 0 for none, and in a release that does not say which. */
  button: number;
  y: number;
  x: number;
  /** `BUTTON_SHIFT`, `BUTTON_ALT` and `BUTTON_CTRL`. */
  modifiers: number;
}

/** A screen's input that the application has not taken yet. */
export class PendingInput {
  readonly buffer: InputBuffer;
  /** Mouse reports that may yet merge into a click, and when the last one came. */
  reports: MouseReport[] = [];
  reportedAt = 0;
  /** Decoded and waiting, oldest first. */
  readonly mouseEvents: MEVENT[] = [];
  /** Announced or put back before the one that ncurses holds, oldest first. */
  readonly olderMouseEvents: MEVENT[] = [];
  readonly heldButtons = new Set<number>();
  /** The rest of a line typed in cooked mode, last key first. */
  line: number[] = [];

  constructor(replies: ExpectedReplies) {
    this.buffer = new InputBuffer(replies);
  }

  /** Whether input waits for more that may complete it. */
  get isPartial(): boolean {
    return this.buffer.hasLookahead || this.reports.length > 0;
  }

  /** Ends that wait, as its timeout would. */
  expire(): void {
    this.buffer.arrivedAt = this.reportedAt = -Infinity;
  }
}
