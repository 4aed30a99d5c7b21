import type { Ref } from './events';

export const PAGE_BITS = 13;
export const PAGE_SIZE = 1 << PAGE_BITS;
const LEAST_ROWS = 64;

/** The columns of a run of consecutive steps. Only those that were recorded have a row, and row 0 stays blank. */
export class EventPage {
  count = 0;
  /** Each step's row. */
  readonly rows = new Uint16Array(PAGE_SIZE);
  kinds: Uint8Array;
  sites: Int32Array;
  parents: Int32Array;
  causes: Int32Array;
  indexes: Int32Array;
  ends: Int32Array;
  readonly subjects: Ref[];
  readonly details: Ref[];
  readonly results: Ref[];

  constructor(expectedCount: number) {
    const length = Math.max(expectedCount, LEAST_ROWS) + 1;
    this.kinds = new Uint8Array(length);
    this.sites = new Int32Array(length);
    this.parents = new Int32Array(length);
    this.causes = new Int32Array(length);
    this.indexes = new Int32Array(length);
    this.ends = new Int32Array(length);
    this.subjects = new Array<Ref>(length);
    this.details = new Array<Ref>(length);
    this.results = new Array<Ref>(length);
  }

  /** The row in which to write the step at `offset`. */
  rowFor(offset: number): number {
    if (this.count + 1 === this.kinds.length && this.count < PAGE_SIZE) this.grow();
    return (this.rows[offset] ||= ++this.count);
  }

  private grow(): void {
    const length = Math.min(2 * this.count, PAGE_SIZE) + 1;
    this.kinds = filled(new Uint8Array(length), this.kinds);
    for (const name of ['sites', 'parents', 'causes', 'indexes', 'ends'] as const) {
      this[name] = filled(new Int32Array(length), this[name]);
    }
  }
}

function filled<Column extends Uint8Array | Int32Array>(longer: Column, column: Column): Column {
  longer.set(column);
  return longer;
}
