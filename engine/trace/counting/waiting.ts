import type { Tally } from './tally';

const MOST_PEAKS = 256;

/** Follows the number of waiting branches in a fixed room: when that is full, each two stretches become one. */
export class WaitingChart {
  private count = 0;
  private stride = 1;
  private peaks: number[] = [];

  /** `offset` counts steps from the start of the form. */
  change(offset: number, difference: number): void {
    this.reach(offset);
    // A search that an earlier form began resumes branches which were not seen to wait.
    this.count = Math.max(0, this.count + difference);
    const last = this.peaks.length - 1;
    if (this.count > this.peaks[last]) this.peaks[last] = this.count;
  }

  clear(offset: number): void {
    this.change(offset, -this.count);
  }

  finish(steps: number): Tally['waiting'] {
    if (this.peaks.length > 0) this.reach(steps - 1);
    return { stride: this.stride, peaks: this.peaks };
  }

  private reach(offset: number): void {
    while (offset >= this.peaks.length * this.stride) {
      if (this.peaks.length < MOST_PEAKS) this.peaks.push(this.count);
      else this.halve();
    }
  }

  private halve(): void {
    const { peaks } = this;
    this.peaks = Array.from({ length: MOST_PEAKS / 2 }, (_, at) => Math.max(peaks[2 * at], peaks[2 * at + 1]));
    this.stride *= 2;
  }
}
