const UNFINISHED = Symbol('unfinished');
const FEW_ENTRIES = 256;

/**
 * The answers that running natives have had from the machine, innermost native last. An abandoned native takes its
 * entries along, and reads them again when it restarts.
 */
export class Journal {
  /** The next entry to replay; equal to `end` while nothing is being replayed. */
  cursor = 0;
  end = 0;
  private entries: unknown[] = [];

  get isReplaying(): boolean {
    return this.cursor < this.end;
  }

  replay<Entry>(): Entry {
    return this.entries[this.cursor++] as Entry;
  }

  add<Entry>(entry: Entry): Entry {
    this.entries[this.end++] = entry;
    this.cursor = this.end;
    return entry;
  }

  /** Forgets the entries from `position` on. */
  truncate(position: number): void {
    this.cursor = this.end = position;
  }

  /** Moves to a new array, unless that would take long. This also lets go of forgotten entries. */
  renew(): void {
    if (this.end < FEW_ENTRIES) this.entries = this.entries.slice(0, this.end);
  }

  since(position: number): unknown[] {
    return this.entries.slice(position, this.end);
  }

  /** Puts an abandoned native's entries back, to be replayed. */
  restore(entries: readonly unknown[]): void {
    for (const entry of entries) this.entries[this.end++] = entry;
  }

  /** Runs `action`, and then keeps its result in place of the entries that it made. */
  once<Result>(action: () => Result): Result {
    const position = this.cursor;
    const entry = this.isReplaying ? this.replay<Result | typeof UNFINISHED>() : this.add(UNFINISHED);
    if (entry !== UNFINISHED) return entry as Result;
    const result = action();
    this.truncate(position);
    return this.add(result);
  }
}
