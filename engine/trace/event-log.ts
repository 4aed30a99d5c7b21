import { EventPage, PAGE_BITS, PAGE_SIZE } from './event-page';
import { Kind, type Ref, type Step } from './events';
import { hasArguments, packingOf, UNPACKED, unpacked } from './packed-arguments';

const OFFSET_MASK = PAGE_SIZE - 1;
const BLANK_PAGE = new EventPage(0);

/** Events by step, in columns. A step that was not recorded reads as zeros, and costs no memory. */
export class EventLog {
  private readonly pages: (EventPage | undefined)[] = [];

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
    const page = (this.pages[step >>> PAGE_BITS] ??= new EventPage(this.pageOf(step - 1).count));
    const row = page.rowFor(step & OFFSET_MASK);
    page.kinds[row] = kind;
    page.sites[row] = siteId;
    page.parents[row] = parent;
    page.causes[row] = cause;
    const packing = hasArguments(kind) ? packingOf(detail) : UNPACKED;
    page.indexes[row] = hasArguments(kind) ? packing : index;
    page.subjects[row] = subject;
    page.details[row] = packing === UNPACKED ? detail : (detail as Ref[])[0];
    page.results[row] = result;
  }

  close(opener: Step, step: Step, result: Ref): void {
    const page = this.pageOf(opener);
    const row = page.rows[opener & OFFSET_MASK];
    if (row === 0) return;
    page.ends[row] = step;
    if (result !== undefined) page.results[row] = result;
    if (opener === step && page.kinds[row] === Kind.Call) page.kinds[row] = Kind.Primitive;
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
    const page = this.pageOf(step);
    return page.kinds[page.rows[step & OFFSET_MASK]] as Kind | 0;
  }

  siteId(step: Step): number {
    const page = this.pageOf(step);
    return page.sites[page.rows[step & OFFSET_MASK]];
  }

  parent(step: Step): Step {
    const page = this.pageOf(step);
    return page.parents[page.rows[step & OFFSET_MASK]];
  }

  cause(step: Step): Step {
    const page = this.pageOf(step);
    return page.causes[page.rows[step & OFFSET_MASK]];
  }

  index(step: Step): number {
    const page = this.pageOf(step);
    const row = page.rows[step & OFFSET_MASK];
    return hasArguments(page.kinds[row]) ? 0 : page.indexes[row];
  }

  /** The step at which what this one began has ended, or 0 if it never did. */
  end(step: Step): Step {
    const page = this.pageOf(step);
    return page.ends[page.rows[step & OFFSET_MASK]];
  }

  subject(step: Step): Ref {
    const page = this.pageOf(step);
    return page.subjects[page.rows[step & OFFSET_MASK]];
  }

  detail(step: Step): Ref {
    const page = this.pageOf(step);
    const row = page.rows[step & OFFSET_MASK];
    return unpacked(page.details[row], hasArguments(page.kinds[row]) ? page.indexes[row] : UNPACKED);
  }

  result(step: Step): Ref {
    const page = this.pageOf(step);
    return page.results[page.rows[step & OFFSET_MASK]];
  }

  /** The nearest step that is recorded, from `start` to `limit` in either direction. */
  nearestRecorded(start: Step, limit: Step): Step | undefined {
    return this.nearest(start, limit, true);
  }

  nearestMissing(start: Step, limit: Step): Step | undefined {
    return this.nearest(start, limit, false);
  }

  private nearest(start: Step, limit: Step, isRecorded: boolean): Step | undefined {
    const direction = limit < start ? -1 : 1;
    for (let step = start; direction * (limit - step) >= 0; step += direction) {
      const { count, rows } = this.pageOf(step);
      if (count === (isRecorded ? 0 : PAGE_SIZE)) step = direction === 1 ? step | OFFSET_MASK : step & ~OFFSET_MASK;
      else if ((rows[step & OFFSET_MASK] !== 0) === isRecorded) return step;
    }
    return undefined;
  }

  private pageOf(step: Step): EventPage {
    return this.pages[step >>> PAGE_BITS] ?? BLANK_PAGE;
  }
}
