import { Kind, type Ref } from './events';

export const PAGE_BITS = 13;
export const PAGE_SIZE = 1 << PAGE_BITS;
const LEAST_ROWS = 64;
const KIND_COUNT = Math.max(...Object.values(Kind)) + 1;
/** The rows of a page that has room for every step. */
const EVERY_ROW = Uint16Array.from({ length: PAGE_SIZE }, (_, offset) => offset + 1);

/** The integers of an event, which lie side by side. */
export const Field = { Site: 0, Parent: 1, Cause: 2, Layout: 3 } as const;
export type Field = (typeof Field)[keyof typeof Field];
const FIELDS = 4;

// The rest of an event lies side by side in `refs`: its end if it opens something, its index if that is large, its
// subject, its result and its detail. The layout holds the subject's place, a small index, and a code for each of the
// last two. A short list is kept as its items, since an array takes more memory than a whole event.
const ABSENT = 0;
const SINGLE = 1;
/** The code of an empty list. Each item adds one. */
const LIST = 2;
const CODE_BITS = 4;
const CODE_MASK = (1 << CODE_BITS) - 1;
const INDEX_BITS = 6;
const LARGE_INDEX = (1 << INDEX_BITS) - 1;
const MOST_REFS = 3 + 2 * (CODE_MASK - LIST);

/** A run of consecutive steps. Row 0 stays blank, for the steps that have none. */
export class EventPage {
  count = 0;
  readonly kinds = new Uint8Array(PAGE_SIZE);
  /** Has 1 for each kind that occurs. */
  readonly kindsMet = new Uint8Array(KIND_COUNT);
  private readonly rows: Uint16Array;
  private integers: Int32Array;
  private readonly refs: Ref[];
  private refCount = 1;

  /** It starts with as much room as the page before it needed. */
  constructor(before?: EventPage) {
    this.rows = before?.count === PAGE_SIZE ? EVERY_ROW : new Uint16Array(PAGE_SIZE);
    this.integers = new Int32Array((Math.max(before?.count ?? 0, LEAST_ROWS) + 1) * FIELDS);
    this.refs = new Array<Ref>(before === undefined ? LEAST_ROWS : before.refCount + (before.refCount >>> 5));
    // This makes it an array of any values from the start, so that all pages have one kind.
    this.refs[0] = undefined;
  }

  /** Each offset is written only once. */
  write(
    offset: number,
    kind: Kind,
    siteId: number,
    parent: number,
    cause: number,
    index: number,
    subject: Ref,
    detail: Ref,
    result: Ref,
  ): void {
    this.count++;
    const at = (this.rows[offset] ||= this.count) * FIELDS;
    if (at === this.integers.length) this.grow();
    if (this.refCount + MOST_REFS > this.refs.length) this.refs.length += MOST_REFS + (this.refCount >>> 2);
    const { integers } = this;
    const opens = isOpener(kind);
    const indexCode = index >= 0 && index < LARGE_INDEX ? index : LARGE_INDEX;
    if (opens) this.refs[this.refCount++] = 0;
    if (indexCode === LARGE_INDEX) this.refs[this.refCount++] = index;
    const start = this.refCount++;
    this.refs[start] = subject;
    const resultCode = result === undefined && (!opens || kind === Kind.Suspend) ? ABSENT : this.append(result);
    const detailCode = detail === undefined ? ABSENT : this.append(detail);
    this.kinds[offset] = kind;
    this.kindsMet[kind] = 1;
    integers[at + Field.Site] = siteId;
    integers[at + Field.Parent] = parent;
    integers[at + Field.Cause] = cause;
    integers[at + Field.Layout] =
      (((((start << INDEX_BITS) | indexCode) << CODE_BITS) | detailCode) << CODE_BITS) | resultCode;
  }

  close(offset: number, end: number, result: Ref): void {
    if (!isOpener(this.kinds[offset])) return;
    const layout = this.integer(offset, Field.Layout);
    this.refs[placeOfEnd(layout)] = end;
    if (result !== undefined && (layout & CODE_MASK) === SINGLE) this.refs[startIn(layout) + 1] = result;
  }

  /** A long list needs nothing here, since the page has the very array that its owner fills. */
  fill(offset: number, index: number, item: Ref): void {
    const layout = this.integer(offset, Field.Layout);
    if (index < (layout & CODE_MASK) - LIST) this.refs[startIn(layout) + 1 + index] = item;
  }

  integer(offset: number, field: Field): number {
    return this.integers[this.rows[offset] * FIELDS + field];
  }

  index(offset: number): number {
    const layout = this.integer(offset, Field.Layout);
    return indexCodeIn(layout) === LARGE_INDEX ? (this.refs[startIn(layout) - 1] as number) : indexCodeIn(layout);
  }

  end(offset: number): number {
    return isOpener(this.kinds[offset]) ? (this.refs[placeOfEnd(this.integer(offset, Field.Layout))] as number) : 0;
  }

  subject(offset: number): Ref {
    return this.refs[startIn(this.integer(offset, Field.Layout))];
  }

  result(offset: number): Ref {
    const layout = this.integer(offset, Field.Layout);
    return this.read(startIn(layout) + 1, layout & CODE_MASK);
  }

  detail(offset: number): Ref {
    const layout = this.integer(offset, Field.Layout);
    const resultCode = layout & CODE_MASK;
    const resultWidth = resultCode < LIST ? resultCode : resultCode - LIST;
    return this.read(startIn(layout) + 1 + resultWidth, (layout >>> CODE_BITS) & CODE_MASK);
  }

  /** Gives the reference's code. */
  private append(ref: Ref): number {
    const { refs } = this;
    if (!Array.isArray(ref) || LIST + ref.length > CODE_MASK) {
      refs[this.refCount++] = ref;
      return SINGLE;
    }
    for (let index = 0; index < ref.length; index++) refs[this.refCount++] = ref[index];
    return LIST + ref.length;
  }

  private read(start: number, code: number): Ref {
    if (code >= LIST) return this.refs.slice(start, start + code - LIST);
    return code === SINGLE ? this.refs[start] : undefined;
  }

  private grow(): void {
    const longer = new Int32Array((Math.min(2 * this.count, PAGE_SIZE) + 1) * FIELDS);
    longer.set(this.integers);
    this.integers = longer;
  }
}

/** Whether such an event is closed later. */
function isOpener(kind: number): boolean {
  return (
    kind === Kind.Suspend || kind === Kind.Call || kind === Kind.TailCall || kind === Kind.Realize || kind === Kind.Form
  );
}

function startIn(layout: number): number {
  return layout >>> (INDEX_BITS + 2 * CODE_BITS);
}

function indexCodeIn(layout: number): number {
  return (layout >>> (2 * CODE_BITS)) & LARGE_INDEX;
}

function placeOfEnd(layout: number): number {
  return startIn(layout) - (indexCodeIn(layout) === LARGE_INDEX ? 2 : 1);
}
