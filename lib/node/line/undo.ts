// The edits of one line, in the steps in which bash undoes them.

/** A run of typing is undone this many code units at a time. */
const TYPING_STEP = 20;
/** Killing and yanking a long line again and again would otherwise keep every copy. */
const MAX_REMOVED = 1_000_000;

/** What is now from `start` to `end` took the place of `removed`. */
interface Edit {
  readonly start: number;
  end: number;
  readonly removed: string;
  /** Where undoing it leaves the cursor. */
  readonly cursor: number;
}

export class UndoList {
  readonly #edits: Edit[] = [];
  #removedLength = 0;

  add(start: number, removed: string, inserted: string, cursor: number): void {
    const last = this.#edits.at(-1);
    const isOneCharacter = inserted.length <= 2 && Array.from(inserted).length === 1;
    const followsTyping = last?.removed === '' && last.end === start;
    if (removed === '' && isOneCharacter && followsTyping && start - last.start < TYPING_STEP) {
      last.end += inserted.length;
      return;
    }
    if (this.#removedLength > MAX_REMOVED) this.#forgetOlderEdits();
    this.#edits.push({ start, end: start + inserted.length, removed, cursor });
    this.#removedLength += removed.length;
  }

  take(): Edit | undefined {
    const edit = this.#edits.pop();
    this.#removedLength -= edit?.removed.length ?? 0;
    return edit;
  }

  #forgetOlderEdits(): void {
    let count = 0;
    while (this.#removedLength > MAX_REMOVED / 2)
      this.#removedLength -= this.#edits[count++]?.removed.length ?? 0;
    this.#edits.splice(0, count);
  }
}
