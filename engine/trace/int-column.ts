const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;

/** A growing list of 32-bit integers. It grows a page at a time, so nothing is ever copied. */
export class IntColumn {
  length = 0;
  private readonly pages: Int32Array[] = [];
  private lastPage = new Int32Array(0);

  push(value: number): void {
    const offset = this.length & (PAGE_SIZE - 1);
    if (offset === 0) this.pages.push((this.lastPage = new Int32Array(PAGE_SIZE)));
    this.lastPage[offset] = value;
    this.length++;
  }

  at(index: number): number {
    return this.pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }
}
