import type { Step } from './events';

const PAGE_BITS = 12;
const PAGE_SIZE = 1 << PAGE_BITS;
const ZEROS = new Int32Array(1);

/** An integer for each step, 0 at first. A long stretch of one value takes next to no memory. */
export class StepColumn {
  /** A page whose steps all have one value has just one place. */
  private readonly pages: (Int32Array | undefined)[] = [];

  at(step: Step): number {
    const page = this.pages[step >>> PAGE_BITS] ?? ZEROS;
    return page[step & (page.length - 1)];
  }

  set(step: Step, value: number): void {
    const index = step >>> PAGE_BITS;
    const offset = step & (PAGE_SIZE - 1);
    let page = this.pages[index] ?? ZEROS;
    if (page.length === 1) {
      if (page[0] === value) return;
      page = this.pages[index] = new Int32Array(PAGE_SIZE).fill(page[0]);
    }
    page[offset] = value;
    if (offset === PAGE_SIZE - 1 && isAll(page, value)) this.pages[index] = Int32Array.of(value);
  }

  /** The steps whose value is not 0, in order. */
  *steps(): Generator<Step> {
    for (const [index, page] of this.pages.entries()) {
      if (page === undefined) continue;
      const first = index << PAGE_BITS;
      for (let step = first; step < first + PAGE_SIZE; step++) if (this.at(step) !== 0) yield step;
    }
  }
}

function isAll(page: Int32Array, value: number): boolean {
  for (let offset = 0; offset < page.length; offset++) if (page[offset] !== value) return false;
  return true;
}
