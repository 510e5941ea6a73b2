import { native } from '../native/load.js';
import type { Id, Place } from '../native/types.js';
import { ERR } from './status.js';

/**
 * The place of an `mv` variant. The cursor moves only in the native call, so an argument that is
 * refused before that leaves it where it was.
 */
export class Position implements Place {
  // Declared only, because real fields would be set twice on every call.
  declare private readonly win: Place;
  declare readonly y: number;
  declare readonly x: number;

  constructor(win: Place, y: number, x: number) {
    this.win = win;
    this.y = y;
    this.x = x;
  }

  get id(): Id {
    return this.win.id;
  }
}

/**
 * For an operation that makes several native calls: moves the cursor to the place now. Returns the
 * window's id, or 0 if the position is outside the window.
 */
export const moveCursor = ({ id, y, x = 0 }: Place): Id =>
  y === undefined || native.wmove(id, y, x) !== ERR ? id : 0;
