import { Kind, type Ref, type Step } from './events';

const PAGE_BITS = 13;
export const PAGE_SIZE = 1 << PAGE_BITS;
const OFFSET_MASK = PAGE_SIZE - 1;

/** The columns of a run of consecutive steps. */
class Page {
  readonly kinds = new Uint8Array(PAGE_SIZE);
  readonly sites = new Int32Array(PAGE_SIZE);
  readonly parents = new Int32Array(PAGE_SIZE);
  readonly causes = new Int32Array(PAGE_SIZE);
  readonly indexes = new Int32Array(PAGE_SIZE);
  readonly ends = new Int32Array(PAGE_SIZE);
  readonly subjects = new Array<Ref>(PAGE_SIZE);
  readonly details = new Array<Ref>(PAGE_SIZE);
  readonly results = new Array<Ref>(PAGE_SIZE);
}

const BLANK_PAGE = new Page();

/** Events by step, in columns. A step that was not recorded reads as zeros, and costs no memory. */
export class EventLog {
  private readonly pages: (Page | undefined)[] = [];

  write(
    step: Step,
    kind: Kind,
    siteId: number,
    parent: Step,
    cause: Step,
    index: number,
    subject: Ref,
    detail: Ref,
    result: Ref,
  ): void {
    const page = (this.pages[step >>> PAGE_BITS] ??= new Page());
    const offset = step & OFFSET_MASK;
    page.kinds[offset] = kind;
    page.sites[offset] = siteId;
    page.parents[offset] = parent;
    page.causes[offset] = cause;
    page.indexes[offset] = index;
    page.subjects[offset] = subject;
    page.details[offset] = detail;
    page.results[offset] = result;
  }

  close(opener: Step, step: Step, result: Ref): void {
    const page = this.pageOf(opener);
    const offset = opener & OFFSET_MASK;
    if (page.kinds[offset] === 0) return;
    page.ends[offset] = step;
    if (result !== undefined) page.results[offset] = result;
    if (opener === step && page.kinds[offset] === Kind.Call) page.kinds[offset] = Kind.Primitive;
  }

  /** Takes over the event at `step`, if `source` has one. */
  copy(source: EventLog, step: Step): void {
    const kind = source.kind(step);
    if (kind === 0) return;
    const [subject, detail, result] = [source.subject(step), source.detail(step), source.result(step)];
    this.write(
      step,
      kind,
      source.siteId(step),
      source.parent(step),
      source.cause(step),
      source.index(step),
      subject,
      detail,
      result,
    );
    this.close(step, source.end(step), undefined);
  }

  /** 0 for a step that was not recorded. */
  kind(step: Step): Kind | 0 {
    return this.pageOf(step).kinds[step & OFFSET_MASK] as Kind | 0;
  }

  siteId(step: Step): number {
    return this.pageOf(step).sites[step & OFFSET_MASK];
  }

  parent(step: Step): Step {
    return this.pageOf(step).parents[step & OFFSET_MASK];
  }

  cause(step: Step): Step {
    return this.pageOf(step).causes[step & OFFSET_MASK];
  }

  index(step: Step): number {
    return this.pageOf(step).indexes[step & OFFSET_MASK];
  }

  /** The step at which what this one began has ended, or 0 if it never did. */
  end(step: Step): Step {
    return this.pageOf(step).ends[step & OFFSET_MASK];
  }

  subject(step: Step): Ref {
    return this.pageOf(step).subjects[step & OFFSET_MASK];
  }

  detail(step: Step): Ref {
    return this.pageOf(step).details[step & OFFSET_MASK];
  }

  result(step: Step): Ref {
    return this.pageOf(step).results[step & OFFSET_MASK];
  }

  private pageOf(step: Step): Page {
    return this.pages[step >>> PAGE_BITS] ?? BLANK_PAGE;
  }
}
